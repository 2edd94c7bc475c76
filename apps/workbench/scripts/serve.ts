// Serves the built workbench on loopback.
import { join } from 'node:path';
import { preview } from 'vite';

const server = await preview({
  root: join(import.meta.dirname, '..'),
  preview: { host: '127.0.0.1', port: Number(process.env['PORT'] ?? 4173) },
});
console.log(`The eGPS workbench is at ${server.resolvedUrls!.local[0]}\nPress Ctrl+C to stop it.`);
