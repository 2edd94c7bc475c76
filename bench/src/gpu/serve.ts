// npm run bench:gpu
import { join } from 'node:path';
import { build, preview } from 'vite';

const settings = {
  root: import.meta.dirname,
  logLevel: 'error',
  build: { outDir: join(import.meta.dirname, '../../.cache/gpu-page'), emptyOutDir: true },
} as const;
await build(settings);
const server = await preview({
  ...settings,
  preview: { host: '127.0.0.1', port: Number(process.env['PORT'] ?? 4174) },
});
console.log(`Open ${server.resolvedUrls!.local[0]} in your browser.\nPress Ctrl+C to stop.`);
