import { readFileSync } from 'node:fs';
import { memorySource } from '@egps/formats';
import { expect, test } from 'vitest';
import { drawFigure } from '../draw.ts';
import { readFigure, writeFigure } from '../saved/saved-figure.ts';
import { textsOf } from '../scene/scene.ts';
import { columnAt, indexAt, runsIn, stepFrom, wrapPoints } from './cells.ts';

const fixture = readFileSync(new URL('../saved/fixtures/text-1.egps.json', import.meta.url), 'utf8');

test('a view of format 1 opens, is saved the same, and is drawn on the grid', async () => {
  const figure = await readFigure(memorySource(fixture));
  expect(JSON.parse(writeFigure(figure))).toEqual(JSON.parse(fixture));
  const placed = textsOf(drawFigure(figure)).map(({ text, x }) => `${text}@${Math.round((x - 12) / 9)}`);
  expect(placed.join(' ')).toBe('1@0 id@3 name@11 2@0 g1@3 基@11 因@13 one@16 3@0');
  await expect(readFigure(memorySource(fixture.replace('"page"', '"leaf"')))).rejects.toThrow(
    /damaged.*"page"/,
  );
});

test('tabs, wide characters and accents take their cells', () => {
  const text = 'a\t基e\u0301😀z';
  expect([0, 1, 2, 3, 5, 7, 8].map((index) => columnAt(text, index, 4))).toEqual([0, 1, 4, 6, 7, 9, 10]);
  expect([0.4, 2, 3, 6.6, 8.1, 99].map((column) => indexAt(text, column, 4))).toEqual([0, 1, 2, 5, 7, 8]);
  expect([stepFrom(text, 3, 1), stepFrom(text, 5, 1), stepFrom(text, 7, -1), stepFrom(text, 5, -1)]).toEqual([
    5, 7, 5, 3,
  ]);
});

test('what cannot be seen gets a sign', () => {
  expect(runsIn('xa\0\udcff\u202ebc', 1, 5, 8).map(({ text }) => text)).toEqual([
    'a',
    '␀',
    '\ufffd',
    '·',
    'b',
  ]);
});

test('rows break after a space, or else at the edge', () => {
  expect(wrapPoints('one two ACGTACGTACGT', 6, 8)).toEqual([0, 4, 8, 14]);
  expect(wrapPoints('基因', 1, 8)).toEqual([0, 1]);
});
