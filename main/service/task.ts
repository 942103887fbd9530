import type { Progress } from './method.ts';

/** Work that runs on a worker thread. Input and result are structured-cloned. */
export type Task<Input = never, Result = unknown> = (input: Input, report: (progress: Progress) => void) => Result;
