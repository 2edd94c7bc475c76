import { defineConfig } from 'vite';
import command from '../../packages/cli/package.json' with { type: 'json' };

export default defineConfig({
  // Relative addresses let any server host it in any folder.
  base: './',
  publicDir: 'generated',
  define: { EGPS_VERSION: JSON.stringify(command.version) },
  build: { target: 'es2023', chunkSizeWarningLimit: 2000 },
});
