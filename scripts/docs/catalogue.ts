import { cataloguePage } from './catalogue-page.ts';
import { writePage } from './page.ts';

await writePage('catalogue.md', cataloguePage());
