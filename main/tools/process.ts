import { spawn } from 'node:child_process';
import { FixmulError } from '../../core/errors.ts';

export interface ProcessRequest {
  /** What messages call the tool. */
  tool: string;
  command: string;
  args: string[];
  cwd?: string;
  env?: Record<string, string>;
  signal: AbortSignal;
  timeoutSeconds: number;
  maxOutputBytes?: number;
  /** How to get the tool, for when it is missing. */
  install: string;
}

export interface ProcessResult {
  exitCode: number;
  /** Standard output and standard error, as they came. */
  output: string;
}

const DEFAULT_MAX_OUTPUT_BYTES = 16 * 2 ** 20;

/** Runs a program with no shell. It settles only once the program, and any that it started, have been ended. */
export function runProcess(request: ProcessRequest): Promise<ProcessResult> {
  const { tool, command, args, cwd, signal, timeoutSeconds, maxOutputBytes = DEFAULT_MAX_OUTPUT_BYTES } = request;
  const failure = (what: string): FixmulError =>
    new FixmulError(
      'tool-failed',
      `${tool} ${what}.`,
      'Check the design for an endless loop, and the tool with "fixmul doctor".',
    );
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const child = spawn(command, args, {
      cwd,
      env: { ...process.env, ...request.env },
      stdio: ['ignore', 'pipe', 'pipe'],
      // Its own process group, so that ABC and Icarus's stages end with it.
      detached: process.platform !== 'win32',
      windowsHide: true,
    });
    const chunks: Buffer[] = [];
    let bytes = 0;
    let stoppedBy: Error | undefined;
    const kill = (): void => killTree(child.pid);
    const stop = (reason: Error): void => {
      stoppedBy ??= reason;
      kill();
    };
    const cancel = (): void => stop(new FixmulError('cancelled', 'Cancelled.'));
    const timer = setTimeout(
      () => stop(failure(`did not finish in ${timeoutSeconds} s and was stopped`)),
      timeoutSeconds * 1000,
    );
    signal.addEventListener('abort', cancel);
    process.on('exit', kill);

    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk: Buffer) => {
        bytes += chunk.length;
        if (bytes <= maxOutputBytes) chunks.push(chunk);
        else if (!stoppedBy) stop(failure('printed without end and was stopped'));
      });
    }
    child.on('error', ({ code }: NodeJS.ErrnoException) => {
      const cause = code === 'ENOENT' ? 'was not found' : `cannot be run (${code})`;
      stoppedBy ??= new FixmulError('missing-tool', `${tool} ${cause}: ${command}.`, request.install);
    });
    // What a crashed tool left running would hold the pipes open.
    if (process.platform !== 'win32') child.on('exit', kill);
    child.on('close', (exitCode, killSignal) => {
      clearTimeout(timer);
      signal.removeEventListener('abort', cancel);
      process.off('exit', kill);
      if (stoppedBy) reject(stoppedBy);
      else if (exitCode === null)
        reject(
          new FixmulError(
            'tool-failed',
            `${tool} crashed (${killSignal}).`,
            'Check it with "fixmul doctor", or install another version.',
          ),
        );
      else resolve({ exitCode, output: Buffer.concat(chunks).toString() });
    });
  });
}

function killTree(pid: number | undefined): void {
  if (pid === undefined) return;
  try {
    if (process.platform === 'win32')
      spawn('taskkill', ['/pid', String(pid), '/t', '/f'], { windowsHide: true }).on('error', () => undefined);
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // It has already ended.
  }
}
