import { readFile } from 'node:fs/promises';
import { pagePath, writePage } from './page.ts';

/** Replaces what stands between `<!-- name -->` and `<!-- end -->` in a page that is otherwise written as prose. */
export async function fillTable(page: string, name: string, content: string): Promise<void> {
  const text = await readFile(pagePath(page), 'utf8');
  const marker = `<!-- ${name} -->`;
  const start = text.indexOf(marker);
  if (start < 0) throw new Error(`docs/${page} has no ${marker}.`);
  await writePage(page, [
    text.slice(0, start + marker.length),
    content,
    text.slice(text.indexOf('<!-- end -->', start)),
  ]);
}
