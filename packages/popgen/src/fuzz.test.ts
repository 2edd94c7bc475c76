import { memorySource } from '@egps/formats';
import { expect, test } from 'vitest';
import { crashesOf, FUZZING } from '../../formats/src/testing/fuzz.ts';
import { mergeAnalysis, readScanTable, scanVcf, writeScanPart } from './index.ts';
import { readOutgroup } from './scan/outgroup.ts';

const VCF =
  '##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\ta\nc\t5\t.\tA\tC\t9\t.\t.\tGT\t0|1\n';
const part = await scanVcf(memorySource(VCF), { shard: '1/1', minQ: 1, rank: true });

async function merge(source) {
  const result = await mergeAnalysis.run({ parts: [source] }, {});
  return [...mergeAnalysis.toText(result), mergeAnalysis.notes(result)];
}

test.each([
  ['a part of a scan', merge, [...writeScanPart(part)].join('')],
  [
    'the table of a scan',
    readScanTable,
    'chrom\tstart\tend\tlength\tvariants\tfst_a_b\tfst_a_b_rank\nc\t1\t9\t9\t2\t0.5\t1\nc\t10\t18\t9\t0\tNA\tNA\n',
  ],
  [
    'an outgroup',
    (source) => readOutgroup(source, 'h', 'm', {}),
    'a\ns h.c 0 4 - 9 ACGT\ns m.c 2 3 + 9 AC-T\n',
  ],
])('%s', FUZZING, async (_, read, clean) => {
  expect(await crashesOf((bytes) => read(memorySource(bytes)), clean)).toEqual([]);
});
