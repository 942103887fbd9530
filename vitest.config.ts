import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{core,main,renderer,scripts}/**/*.test.ts'],
    globalSetup: 'main/testing/build-first.ts',
    // The default leaves a core idle, which on two cores is half the machine.
    maxWorkers: '100%',
    // Generous, because these only catch hangs: speed is measured by the benchmarks.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
