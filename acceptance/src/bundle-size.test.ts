import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { rolldown } from 'rolldown';
import { expect, test } from 'vitest';
import { ROOT } from './run.ts';

/** In kB, minified and gzipped: what an import loads before its lazy chunks, with Lit. */
const BUDGETS = {
  alignment: 160,
  circrna: 85,
  deg: 120,
  distances: 150,
  gene: 230,
  heatmap: 130,
  map: 110,
  scan: 130,
  simulator: 100,
  text: 85,
  tree: 100,
  vcf: 100,
  'vcf-filter': 85,
  venn: 95,
};

const PACKAGE = join(ROOT, 'packages/elements');
const { exports } = JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8'));
const entries = Object.entries(exports).filter(([, to]) => to.default?.endsWith('register.js'));

test.for(entries)('the entry %s is within its budget', async ([entry, to], { annotate }) => {
  const name = entry.slice(2);
  const bundle = await rolldown({
    input: join(PACKAGE, to.default),
    platform: 'browser',
    logLevel: 'silent',
  });
  const chunks = (await bundle.generate({ minify: true })).output.filter(({ type }) => type === 'chunk');
  const eager = new Set(chunks.filter(({ isEntry }) => isEntry));
  for (const { imports } of eager)
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) eager.add(chunk);
  const bytes = [...eager].reduce((sum, { code }) => sum + gzipSync(code).length, 0);
  await annotate(`${bytes} bytes`);
  expect([...eager].some(({ code }) => code.includes(`egps-${name}`))).toBe(true);
  expect(bytes / 1000).toBeLessThan(BUDGETS[name] ?? 0);
});
