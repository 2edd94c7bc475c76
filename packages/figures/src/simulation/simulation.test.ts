import { readFileSync } from 'node:fs';
import { memorySource } from '@egps/formats';
import { expect, test } from 'vitest';
import { drawFigure } from '../draw.ts';
import { readFigure, writeFigure } from '../saved/saved-figure.ts';
import { textsOf } from '../scene/scene.ts';
import { misplacedTexts } from '../testing/tables.ts';
import { histogramOf, spectrumOf } from './histogram.ts';
import { layOutSimulator } from './layout.ts';

const fixture = readFileSync(new URL('../saved/fixtures/simulator-1.egps.json', import.meta.url), 'utf8');
const read = (text) => readFigure(memorySource(text, 'v.egps.json'));
const figure = await read(fixture);

test('a view of format 1 opens whole, and saves as it was', () => {
  expect(figure.data.model.demes[0].startTime).toBe(Infinity);
  expect(figure.data.runs[0].statistics.tajima_d).toEqual([NaN, -1, 0.5, 2]);
  expect(JSON.parse(writeFigure(figure))).toEqual(JSON.parse(fixture));
});

test.each([
  ['"pi":[0,', '"pi":[', /each statistic for every replicate/],
  ['"capacity":5000', '"capacity":"x"', /"capacity" is missing or wrong/],
  ['"replicates":4', '"replicates":0', /"replicates" must be/],
])('%s as %s is refused', async (from, to, message) => {
  await expect(read(JSON.stringify(JSON.parse(fixture)).replace(from, to))).rejects.toThrow(message);
});

test('means and quantiles leave out what is undefined', () => {
  const texts = textsOf(drawFigure(figure)).map(({ text }) => text);
  // R: quantile(c(0, 3, 3, 10), c(0.025, 0.5, 0.975))
  expect(texts).toContain('4 (0.225; 3; 9.47)');
  expect(texts).toContain('0.5 (−0.925; 0.5; 1.92)');
});

test('every replicate is in one bin, and whole numbers in their own', () => {
  const { runs } = figure.data;
  expect(histogramOf(runs, 'segsites').heights).toEqual([[0.25, 0, 0, 0.5, 0, 0, 0, 0, 0, 0, 0.25]]);
  for (const name of ['pi', 'tajima_d', 'fay_wu_h', 'tmrca'])
    expect(histogramOf(runs, name).heights[0].reduce((sum, share) => sum + share)).toBeCloseTo(1, 12);
  expect(spectrumOf(runs).heights).toEqual([[2.5, 1, 0.5]]);
});

test.each([
  [360, 500],
  [760, 420],
  [1600, 900],
])('at %i × %i no text overlaps, and the scales can be inverted', (width, height) => {
  for (const scale of ['linear', 'log']) {
    const runs = Array.from({ length: 6 }, () => figure.data.runs[0]);
    const { scene, geometry } = layOutSimulator(
      { ...figure.data, runs },
      { ...figure.view, sizeScale: scale, timeScale: scale },
      { width, height },
    );
    expect(misplacedTexts(scene)).toEqual([]);
    expect(geometry.timeAt(geometry.yOf(123))).toBeCloseTo(123, 6);
    expect(geometry.sizeAt(geometry.halfWidthOf(3000))).toBeCloseTo(3000, 6);
  }
});
