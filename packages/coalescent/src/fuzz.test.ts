import { expect, test } from 'vitest';
import { crashesOf, FUZZING } from '../../formats/src/testing/fuzz.ts';
import { msAnalysis } from './analyses.ts';

test.each([
  '6 2 -t 5 -T -L -r 2 100 -p 6 -seeds 1 2 3 -G 1 -eG 0.2 0 -eN 0.5 2',
  '6 2 -s 3 -I 2 3 3 1 -n 1 2 -g 2 1 -m 1 2 3 -ma x 1 2 x -es 0.1 1 0.5 -ej 0.2 3 2 -ema 0.3 3 x 1 0 1 x 0 0 0 x -eM 1 2',
])("ms's flags, from %s", FUZZING, async (clean) => {
  const read = (bytes) => msAnalysis.run({}, { command: Buffer.from(bytes).toString() });
  expect(await crashesOf(read, clean)).toEqual([]);
});
