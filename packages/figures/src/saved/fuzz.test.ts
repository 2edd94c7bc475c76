// Every part of every saved view is in turn replaced by what a damaged or hostile file could hold.
import { readdirSync, readFileSync } from 'node:fs';
import { memorySource } from '@egps/formats';
import { InputError, UsageError } from '@egps/runtime';
import { expect, test } from 'vitest';
import { drawFigure } from '../draw.ts';
import { toSvg } from '../scene/svg.ts';
import { readFigure, writeFigure } from './saved-figure.ts';

const FOLDER = new URL('fixtures/', import.meta.url);
const MARKUP = '"/><script>alert(1)</script>\u0000\ud800';
const HOSTILE = [
  undefined,
  null,
  true,
  -1,
  0,
  0.5,
  2 ** 31,
  1e300,
  '',
  'constructor',
  MARKUP,
  'http://x/y.png',
  [],
  [[]],
  {},
];

/** The first two and the last of a list stand for it. */
function* pathsIn(value, path = []) {
  if (path.length > 0) yield path;
  if (typeof value !== 'object' || value === null) return;
  const keys = Object.keys(value).filter(
    (_, at) => !Array.isArray(value) || at < 2 || at === value.length - 1,
  );
  for (const key of keys) yield* pathsIn(value[key], [...path, key]);
}

async function faultOf(text) {
  try {
    const figure = await readFigure(memorySource(text));
    const svg = toSvg(drawFigure(figure));
    await readFigure(memorySource(writeFigure(figure)));
    if (!svg.isWellFormed()) return 'broken text';
    return /<script|\0|href="(?!data:image\/(png|jpeg);)|url\((?!#clip-)|<svg[^>]*(NaN|Infinity)/.exec(
      svg,
    )?.[0];
  } catch (error) {
    return error instanceof InputError || error instanceof UsageError ? undefined : String(error);
  }
}

test.each(readdirSync(FOLDER))(
  'whatever is wrong in %s, it gives an inert figure or a clear error',
  async (name) => {
    const text = readFileSync(new URL(name, FOLDER), 'utf8');
    const faults = [];
    for (const path of pathsIn(JSON.parse(text))) {
      for (const value of HOSTILE) {
        const saved = JSON.parse(text);
        path.slice(0, -1).reduce((part, key) => part[key], saved)[path.at(-1)] = value;
        const fault = await faultOf(JSON.stringify(saved));
        if (fault) faults.push(`${path.join('.')} = ${JSON.stringify(value)}: ${fault}`);
      }
    }
    expect(faults).toEqual([]);
  },
);
