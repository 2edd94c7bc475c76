import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { drawFigure, readFigure, toSvg } from '@egps/figures';
import { memorySource } from '@egps/formats';
import { expect, test } from 'vitest';
import { cwd, egps } from '../testing/folder.ts';

writeFileSync(join(cwd, 'tips.csv'), 'tip,host,mass\na,cat,1.5\nb,dog,3\nyeti,snow,2\n');

test('a tree is drawn with a table, and the names that do not match are listed', () => {
  const { stdout, stderr } = egps(
    'draw a.nwk --tree 1 --layout circular --metadata tips.csv --color-tips host --bar mass',
  );
  expect(stdout).toMatch(/fill="#e69f00"[^>]*>b<\/text>/);
  expect(stdout).toContain('>mass</text>');
  expect(stderr).toMatch(/tree lacks 1 name of the table: "yeti"[^]*table lacks 1 tip: "c"/);
});

test('a saved view gives its own figure, also as PDF and at a chosen resolution', async () => {
  const saved = readFileSync(
    new URL('../../../figures/src/saved/fixtures/tree-styled-1.egps.json', import.meta.url),
    'utf8',
  );
  expect(egps('draw -', saved).stdout).toBe(toSvg(drawFigure(await readFigure(memorySource(saved)))));
  expect(egps('draw - --width 300 --dpi 192 -o view.png', saved).status).toBe(0);
  expect(readFileSync(join(cwd, 'view.png')).readUint32BE(16)).toBe(600);
  expect(egps('draw - -o view.pdf', saved).status).toBe(0);
  expect(readFileSync(join(cwd, 'view.pdf'), 'latin1')).toMatch(/\/Subtype \/Image/);
});

test.each([
  ['a.nwk --tree 3', 'There is no tree 3; the last is 2'],
  ['a.nwk --metadata tips.csv --strip Host', 'no column or annotation "Host". There are "host", "mass"'],
  ['a.nwk --metadata tips.csv --heat host', '"host" is not all numbers'],
  ['a.fa --layout radial', 'This is no tree'],
])('draw %s is a wrong call', (line, message) => {
  expect(egps(`draw ${line}`)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
