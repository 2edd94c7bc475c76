// Lists the built files in the service worker.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = join(import.meta.dirname, '../dist');
const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((file) => statSync(join(folder, file)).isFile())
  .map((file) => file.replaceAll('\\', '/'))
  .sort();
const version = files
  .reduce((hash, file) => hash.update(file).update(readFileSync(join(folder, file))), createHash('sha256'))
  .digest('hex')
  .slice(0, 16);
const worker = readFileSync(join(import.meta.dirname, 'offline-worker.js'), 'utf8');
writeFileSync(join(folder, 'offline.js'), worker.replace('self.BUILD', JSON.stringify({ files, version })));
