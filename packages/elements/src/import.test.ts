import { expect, test } from 'vitest';

test('importing on a server is harmless', async () => {
  const { EgpsScan, EgpsTree } = await import('../dist/index.js');
  expect([EgpsScan.name, EgpsTree.name]).toEqual(['EgpsScan', 'EgpsTree']);
});
