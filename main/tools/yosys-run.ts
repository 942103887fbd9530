import { FixmulError } from '../../core/errors.ts';

/** The script line whose output comes back in `netlists`. */
export const WRITE_JSON = 'write_json';
export const MAX_RESULT_BYTES = 200 * 2 ** 20;

/** The files' names and the script are ours: no text of the user's is ever part of either. */
export interface YosysRun {
  files: Record<string, string>;
  script: string[];
  /** A file that the script writes, which comes back as `report`. */
  reportFile?: string;
  timeoutSeconds: number;
  /** Someone is waiting at the keyboard, so it goes before queued syntheses. */
  urgent?: boolean;
}

export interface YosysResult {
  ok: boolean;
  /** Warnings and errors. */
  log: string;
  netlists: string[];
  report?: string;
}

export function resultTooLarge(): FixmulError {
  const message = `The netlist from Yosys is over the limit of ${MAX_RESULT_BYTES / 2 ** 20} MB.`;
  return new FixmulError('too-large', message, 'Use a smaller design.');
}

/** The netlists of a run that no fault of the user's should have stopped. */
export function netlistsOf({ ok, log, netlists }: YosysResult, remedy: string): string[] {
  if (ok) return netlists;
  const cause = /ERROR: (.*)/.exec(log)?.[1] ?? log.trim().split('\n').at(-1) ?? '';
  throw new FixmulError('tool-failed', `Yosys failed: ${cause.slice(0, 500)}`, remedy);
}
