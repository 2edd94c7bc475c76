import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,apps}/*/{src,scripts}/**/*.test.ts', '{acceptance,bench,tooling}/src/**/*.test.ts'],
    // These run in Chromium, under Web Test Runner.
    exclude: ['packages/elements/**/*.browser.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
