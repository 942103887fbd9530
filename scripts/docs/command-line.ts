import { commandLinePage } from './command-line-page.ts';
import { writePage } from './page.ts';

await writePage('command-line.md', commandLinePage());
