import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { electronOnDisk } from '../../scripts/setup/electron-binary.mjs';

/** One run shares one result cache. FIXMUL_E2E_CACHE keeps it between runs. */
export default function setup() {
  if (!electronOnDisk()) console.log('Skipped: the Electron shell, whose binary is not on disk.');
  if (process.env.FIXMUL_E2E_CACHE) return undefined;
  const cache = (process.env.FIXMUL_E2E_CACHE = mkdtempSync(join(tmpdir(), 'fixmul-e2e-cache-')));
  return () => rmSync(cache, { recursive: true, force: true });
}
