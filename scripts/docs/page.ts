import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

export function pagePath(name: string): string {
  return fileURLToPath(new URL(`../../docs/${name}`, import.meta.url));
}

/** Text that must not be read as Markdown. */
export function plain(text: string): string {
  return text.replace(/[\\*_<|`]/g, '\\$&');
}

export function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** The blocks as one page, formatted as the rest of the docs are. */
export async function pageText(name: string, blocks: string[]): Promise<string> {
  return format(blocks.join('\n\n'), { ...(await resolveConfig(pagePath(name))), parser: 'markdown' });
}

export async function writePage(name: string, blocks: string[]): Promise<void> {
  await writeFile(pagePath(name), await pageText(name, blocks));
}
