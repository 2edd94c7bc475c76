import { writeNotices } from '@egps/tooling/notices';
import { defineConfig } from 'vite';
import type { Plugin } from 'vite';
import command from '../../packages/cli/package.json' with { type: 'json' };

/** dockview keeps the order of floating tabs in aria-level, which a dialog may not have. */
const plainLevels: Plugin = {
  name: 'plain-levels',
  transform: (code, id) =>
    id.includes('dockview-core') ? code.replaceAll('aria-level', 'data-level') : undefined,
};

export default defineConfig({
  // Relative addresses let any server host it in any folder.
  base: './',
  plugins: [plainLevels, { name: 'notices', writeBundle: ({ dir }) => writeNotices(dir!) }],
  publicDir: 'generated',
  define: { EGPS_VERSION: JSON.stringify(command.version) },
  build: { target: 'es2023', chunkSizeWarningLimit: 2000 },
});
