import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses let any server host it in any folder.
  base: './',
  publicDir: 'generated',
  build: { target: 'es2023' },
});
