import { FixmulError } from '../../core/errors.ts';
import { MAX_RESULT_BYTES, resultTooLarge, type YosysResult, type YosysRun } from './yosys-run.ts';

const MAX_LOG_BYTES = 16 * 2 ** 20;

/** Runs the WebAssembly Yosys on this thread. It sees only the given files, in a file system of its own. */
export async function runBundledYosys({ files, script, reportFile }: YosysRun): Promise<YosysResult> {
  const { Exit, runYosys } = await import('@yowasp/yosys');
  // Netlists come by standard output, because that file system copies a whole file at every write.
  const stdout = collector(MAX_RESULT_BYTES, resultTooLarge);
  const stderr = collector(
    MAX_LOG_BYTES,
    () => new FixmulError('tool-failed', 'Yosys printed without end and was stopped.', 'Check the design for a loop.'),
  );
  let report: string | undefined;
  try {
    const options = { stdout: stdout.write, stderr: stderr.write, decodeASCII: false };
    const written = await runYosys(['-q', '-s', 'script.ys'], { ...files, 'script.ys': script.join('\n') }, options);
    if (reportFile) report = Buffer.from(written?.[reportFile] as Uint8Array).toString();
  } catch (error) {
    if (error instanceof Exit) return { ok: false, log: stderr.text(), netlists: [] };
    if (error instanceof FixmulError) throw error;
    const message = `Yosys crashed (${error instanceof Error ? error.message : String(error)}).`;
    throw new FixmulError(
      'tool-failed',
      message,
      'Check for a module or function that uses itself without end. For a very large design, set a native Yosys.',
    );
  }
  const text = stdout.text();
  const starts = [...text.matchAll(/^\{\n {2}"creator"/gm)].map(({ index }) => index);
  const netlists = starts.map((start) => text.slice(start, text.indexOf('\n}', start) + 2));
  return { ok: true, log: stderr.text(), netlists, report };
}

function collector(limit: number, excess: () => Error): { write: (bytes: Uint8Array | null) => void; text(): string } {
  const chunks: Buffer[] = [];
  let size = 0;
  return {
    write(bytes) {
      if (!bytes) return;
      size += bytes.length;
      if (size > limit) throw excess();
      chunks.push(Buffer.from(bytes));
    },
    text: () => Buffer.concat(chunks).toString(),
  };
}
