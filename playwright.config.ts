import { defineConfig } from '@playwright/test';
import { electronOnDisk } from './scripts/setup/electron-binary.mjs';

/** Each spec runs in the browser shell, and in Electron where its binary is on disk. `npm run build` comes first. */
export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/support/setup.ts',
  workers: 1,
  forbidOnly: true,
  reporter: 'list',
  // Generous, because these only catch hangs: speed is measured by the benchmarks.
  timeout: 400_000,
  expect: { timeout: Number(process.env.FIXMUL_E2E_WAIT ?? 120) * 1000 },
  projects: electronOnDisk() ? [{ name: 'browser' }, { name: 'electron' }] : [{ name: 'browser' }],
});
