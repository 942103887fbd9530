import { defineStore } from 'pinia';
import { shallowReactive } from 'vue';
import type { ErrorData } from '../../core/errors.ts';
import type { InputOf, MethodName, ResultOf } from '../../main/service/api.ts';
import { call, type CallOptions, errorDataOf } from '../bridge/service.ts';

export interface JobEntry {
  id: number;
  title: string;
  startedAt: number;
  fraction?: number;
  message?: string;
  /** These two are set once it has ended. */
  seconds?: number;
  error?: ErrorData;
  cancel(): void;
}

const MAX_FINISHED = 50;

/** The requests that the jobs panel shows. */
export const useJobs = defineStore('jobs', () => {
  const running = shallowReactive<JobEntry[]>([]);
  const finished = shallowReactive<JobEntry[]>([]);
  let lastId = 0;

  /** `call`, with a line in the jobs panel from which the user can cancel it. */
  async function run<Name extends MethodName, Interim = unknown>(
    title: string,
    method: Name,
    input: InputOf<Name>,
    { signal, onProgress }: CallOptions<Interim> = {},
  ): Promise<ResultOf<Name>> {
    const own = new AbortController();
    const entry = shallowReactive<JobEntry>({ id: ++lastId, title, startedAt: Date.now(), cancel: () => own.abort() });
    running.push(entry);
    try {
      return await call<Name, Interim>(method, input, {
        signal: signal ? AbortSignal.any([signal, own.signal]) : own.signal,
        onProgress(progress) {
          entry.fraction = progress.fraction ?? entry.fraction;
          entry.message = progress.message ?? entry.message;
          onProgress?.(progress);
        },
      });
    } catch (error) {
      entry.error = errorDataOf(error);
      throw error;
    } finally {
      entry.seconds = (Date.now() - entry.startedAt) / 1000;
      running.splice(running.indexOf(entry), 1);
      // A job that its caller outdated is of no interest to the user.
      if (!signal?.aborted) finished.unshift(entry);
      finished.splice(MAX_FINISHED);
    }
  }

  return { running, finished, run };
});
