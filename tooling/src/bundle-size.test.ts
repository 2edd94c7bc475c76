import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { rolldown } from 'rolldown';
import { expect, test } from 'vitest';

test('@egps/elements/tree is under 100 kB gzipped, before its lazy chunks', async ({ annotate }) => {
  const input = join(import.meta.dirname, '../../packages/elements/dist/tree/register.js');
  const bundle = await rolldown({ input, platform: 'browser', logLevel: 'silent' });
  const chunks = (await bundle.generate({ minify: true })).output.filter(({ type }) => type === 'chunk');
  const eager = new Set(chunks.filter(({ isEntry }) => isEntry));
  for (const { imports } of eager)
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) eager.add(chunk);
  const bytes = [...eager].reduce((sum, { code }) => sum + gzipSync(code).length, 0);
  await annotate(`${bytes} bytes`);
  expect([...eager].some(({ code }) => code.includes('egps-tree'))).toBe(true);
  expect(bytes).toBeLessThan(100_000);
});
