import { expect, test } from 'vitest';
import { importFault, libraryFault } from './import-rules.ts';

test.each([
  ['packages/popgen/src/a.ts', '@egps/formats/internal'],
  ['packages/omics/src/a.ts', '@egps/phylo'],
  ['packages/formats/src/a.node.ts', 'node:fs'],
  ['packages/cli/src/a.ts', '@egps/formats/node'],
  ['packages/cli/src/a.ts', '../package.json'],
  ['apps/workbench/src/a.ts', 'lit/decorators.js'],
])('%s may import %s', (file, specifier) => {
  expect(importFault(file, specifier)).toBeUndefined();
});

test.each([
  ['packages/formats/src/a.ts', '@egps/popgen', /not below/],
  ['packages/phylo/src/a.ts', '@egps/omics', /not below/],
  ['packages/cli/src/a.ts', '@egps/elements', /not below/],
  ['packages/popgen/src/a.ts', '@egps/tooling/bgzip', /not below/],
  ['packages/popgen/src/a.ts', '../../formats/src/bytes.ts', /through its exports/],
  ['packages/popgen/src/a.ts', '@egps/formats/dist/bytes.js', /through its exports/],
  ['packages/formats/src/a.ts', 'fs', /need Node/],
  ['packages/formats/src/a.ts', './b.node.ts', /need Node/],
  ['packages/elements/src/a.ts', '@egps/formats/node', /need Node/],
  ['packages/figures/src/a.ts', 'd3-zoom', /DOM/],
  ['packages/stray/src/a.ts', './b.ts', /no layer/],
])('%s may not import %s', (file, specifier, why) => {
  expect(importFault(file, specifier)).toMatch(why);
});

test('only the elements and the apps have the types of the DOM', () => {
  expect(libraryFault('figures', ['lib.es2023.d.ts', 'lib.dom.d.ts'])).toMatch(/DOM/);
  expect(libraryFault('elements', ['lib.dom.d.ts'])).toBeUndefined();
});
