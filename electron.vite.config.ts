import { defineConfig } from 'electron-vite';
import renderer from './vite.renderer.config.ts';

export default defineConfig({
  main: {
    build: { outDir: 'dist/electron', rolldownOptions: { input: 'main/electron/main.ts' } },
  },
  preload: {
    build: {
      outDir: 'dist/preload',
      // A sandboxed preload script must be one CommonJS file.
      rolldownOptions: { input: 'main/electron/preload.ts', output: { format: 'cjs', entryFileNames: '[name].cjs' } },
    },
  },
  renderer,
});
