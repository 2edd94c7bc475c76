import { memorySource } from '@egps/formats';
import { expect, test } from 'vitest';
import { crashesOf, FUZZING } from '../../formats/src/testing/fuzz.ts';
import { chooseComparison, readDegTable, readMapTable, readSampleSheet } from './internal.ts';

const matrix = { rowNames: ['g'], columnNames: ['a', 'b', 'c', 'd'], values: new Float64Array(4) };
const readGroups = async (source) => chooseComparison(matrix, await readSampleSheet(source, matrix), {});

test.each([
  ['the table of deg', readDegTable, 'id\tlog2fc\tp\tp_adj\ng\t-Inf\t0.1\t0.2\nh\t1\tNA\tNA\n'],
  ['the table of map', readMapTable, 'id,m,a,z,p,p_adj\n"g",1,2,3,0.1,0.2\n'],
  ['a sample table', readGroups, 'sample\tgroup\tpair\na\tx\t1\nb\tx\t2\nc\ty\t1\nd\ty\t2\n'],
  ['a list of one group', readGroups, 'a\nb\n'],
])('%s', FUZZING, async (_, read, clean) => {
  expect(await crashesOf((bytes) => read(memorySource(bytes)), clean)).toEqual([]);
});
