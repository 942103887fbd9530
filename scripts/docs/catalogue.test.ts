import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { cataloguePage } from './catalogue-page.ts';
import { pagePath, pageText } from './page.ts';

it('docs/catalogue.md is up to date', async () => {
  const written = readFileSync(pagePath('catalogue.md'), 'utf8').replaceAll('\r\n', '\n');
  expect(written, 'Run: npx tsx scripts/docs/catalogue.ts').toBe(await pageText('catalogue.md', cataloguePage()));
});
