import { build } from 'vite';

/** Worker threads and the command line run from `dist`, so the tests build it first. */
export default async function setup() {
  await build({ configFile: 'vite.node.config.ts', logLevel: 'warn' });
}
