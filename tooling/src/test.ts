// `npm test`: Vitest in Node (the Playwright tests among them), then Web Test Runner in Chromium.
import { spawnSync } from 'node:child_process';
import { ensureChromium } from './chromium.ts';

const env = { ...process.env, CHROME_PATH: await ensureChromium() };

for (const command of ['vitest run', 'pnpm --dir packages/elements exec web-test-runner']) {
  if (spawnSync(command, { env, shell: true, stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
