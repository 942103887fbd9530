import type { MessagePort } from 'node:worker_threads';
import { type ErrorData, toErrorData } from '../../core/errors.ts';
import { TASKS, type Tasks } from './task-list.ts';
import type { Task } from './task.ts';

export interface TaskRequest {
  name: keyof Tasks;
  input: unknown;
  progress?: MessagePort;
}

export type TaskReply = { result: unknown } | { error: ErrorData };

/** The worker threads' entry. Errors go back as data, because cloning drops their code and remedy. */
export default async function runTask({ name, input, progress }: TaskRequest): Promise<TaskReply> {
  try {
    const tasks: Record<keyof Tasks, Task> = TASKS;
    return { result: await tasks[name](input as never, (update) => progress?.postMessage(update)) };
  } catch (error) {
    return { error: toErrorData(error) };
  } finally {
    progress?.close();
  }
}
