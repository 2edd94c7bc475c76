import { readFileSync } from 'node:fs';
import { memorySource } from '@egps/formats';
import { expect, test } from 'vitest';
import { readFigure, writeFigure } from '../saved/saved-figure.ts';
import { textsOf } from '../scene/scene.ts';
import { drawGene } from './draw.ts';
import { layOutGeneModel } from './model.ts';

const FIXTURE = readFileSync(new URL('../saved/fixtures/gene-1.egps.json', import.meta.url), 'utf8');
const read = (text = FIXTURE) => readFigure(memorySource(text, 'g.egps.json'));

test('a view of format 1 opens whole, and a damaged one is refused', async () => {
  expect(JSON.parse(writeFigure(await read()))).toEqual(JSON.parse(FIXTURE));
  await expect(read(FIXTURE.replace('"frameshift"', '"x"'))).rejects.toThrow('"flags" is missing or wrong');
});

test.each(['tree', 'distances', 'alignment'])('the %s stands below the gene model', async (show) => {
  const { data } = await read();
  const { height } = layOutGeneModel(data, false, { width: 900 }).scene;
  const [both, alone] = [true, false].map((model) =>
    textsOf(drawGene(data, { show, model }, { width: 900 })),
  );
  expect(both[0].text).toBe('Abc1');
  expect(alone.length).toBeGreaterThan(3);
  expect(both.slice(-alone.length)).toEqual(alone.map((text) => ({ ...text, y: text.y + height })));
});

test('exons count from the right on the minus strand, and a flag lies on its base', async () => {
  const { spots } = layOutGeneModel((await read()).data, false, { width: 28 + 370 });
  expect(spots.map(({ title, text }) => `${title}: ${text}`)).toEqual([
    'Exon 2 of 2: 2:101-120, 20 bases',
    'Exon 1 of 2: 2:129-137, 9 bases',
    'shift: Frame shift at codon 4, 1 base deleted',
    'stop: Early stop at codon 3',
  ]);
  expect(spots[3].box.x + 6).toBeCloseTo(14 + 285);
});
