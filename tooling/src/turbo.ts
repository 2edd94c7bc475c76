// Runs Turborepo with its telemetry off, in a way that needs no POSIX shell.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const turbo = join(import.meta.dirname, '../../node_modules/turbo/bin/turbo');
const { status } = spawnSync(process.execPath, [turbo, ...process.argv.slice(2)], {
  stdio: 'inherit',
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', TURBO_TELEMETRY_MESSAGE_DISABLED: '1' },
});
process.exitCode = status ?? 1;
