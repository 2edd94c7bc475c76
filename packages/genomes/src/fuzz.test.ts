import { jsonIn } from '@egps/runtime/internal';
import { expect, test } from 'vitest';
import { crashesOf, FUZZING } from '../../formats/src/testing/fuzz.ts';
import { browserUrl } from './browser-links.ts';
import { blocksIn, fieldsOf, geneIn } from './ensembl/replies.ts';
import { geneNameIn } from './query.ts';

const span = { start: 3, end: 6, strand: -1 };
const row = (species, seq) => ({ ...span, species, seq, seq_region: '2' });
const Transcript = [{ ...span, id: 't', Exon: [span], Translation: { ...span, id: 'p' } }];

test.each([
  [
    'a gene',
    (text) => geneIn(fieldsOf(jsonIn(text))),
    JSON.stringify({ ...span, id: 'g', seq_region_name: '2', Transcript }),
  ],
  [
    'blocks',
    (text) => blocksIn(jsonIn(text), 'a', '2', [1, 9]),
    JSON.stringify([{ alignments: [row('a', 'AC-GT'), row('b', 'ACCG.')] }]),
  ],
  ['a region', (text) => new URL(browserUrl(geneNameIn(text))), 'chr1:1,000-2kb:-1'],
])('%s', FUZZING, async (_, read, clean) => {
  expect(await crashesOf((bytes) => read(Buffer.from(bytes).toString()), clean)).toEqual([]);
});
