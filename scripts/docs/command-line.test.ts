import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { commandLinePage } from './command-line-page.ts';
import { pagePath, pageText } from './page.ts';

it('docs/command-line.md is up to date, and covers every command', async () => {
  const written = readFileSync(pagePath('command-line.md'), 'utf8').replaceAll('\r\n', '\n');
  expect(written, 'Run: npx tsx scripts/docs/command-line.ts').toBe(
    await pageText('command-line.md', commandLinePage()),
  );
  expect(written).not.toContain('prints undefined');
});
