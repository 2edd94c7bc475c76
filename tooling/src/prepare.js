// npm runs this when it installs from a git URL. It is JavaScript, as the Node that runs TypeScript may not be there yet.
import { execSync } from 'node:child_process';

/** The outer install's settings would send the inner ones elsewhere, or leave out the build tools. */
const OUTER = /^npm_config_(global|global_prefix|local_prefix|prefix|location|omit|production)$/i;

// pnpm runs it too, in the install below.
if (!process.env['npm_config_user_agent']?.startsWith('pnpm')) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER.test(name)));
  for (const command of ['setup -- --config.confirmModulesPurge=false', 'standalone'])
    execSync(`npm run --silent ${command}`, { env, stdio: ['ignore', 2, 2] });
}
