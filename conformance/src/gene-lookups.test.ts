// Recorded Ensembl look-ups, served on loopback, and UCSC's alignment of mouse chromosome 10.
import { createServer } from 'node:http';
import { parseNewick } from '@egps/formats';
import { alignGene, ensemblSource } from '@egps/genomes';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { dataText, egps } from './corpus.ts';

const REPLIES = {
  BRCA2: dataText('ensembl/lookup_symbol_BRCA2_expand.json'),
  BRAF: dataText('ensembl/lookup_id_BRAF_expand.json'),
};
const baseAt = (position) => 'ACGT'[Math.imul(position, position * 31 + 2654435761) >>> 30];

// No alignment was recorded, so each position has a made-up base.
const server = createServer(({ url }, response) => {
  const [start, end] = /:(\d+)-(\d+)/.exec(url)?.slice(1).map(Number) ?? [];
  if (!start) return void response.end(REPLIES[/BR\w+/.exec(url)[0]]);
  const seq = Array.from({ length: end - start + 1 }, (_, at) => baseAt(start + at)).join('');
  const row = { seq_region: /\/(\d+):/.exec(url)[1], start, end, strand: 1, seq };
  response.end(
    JSON.stringify([
      { alignments: ['homo_sapiens', 'pan_troglodytes'].map((species) => ({ species, ...row })) },
    ]),
  );
});
beforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)));
afterAll(() => server.close());

const coding = (gene, transcript?) =>
  alignGene(ensemblSource({ server: `http://127.0.0.1:${server.address().port}` }), gene, {
    part: 'cds',
    transcript,
  });

test.each([
  ['BRCA2', 'ENST00000380152', 10_257],
  ['BRAF', 'ENST00000646891', 2301],
])('the canonical transcript of %s is %s, with %i coding bases', async (gene, id, columns) => {
  const { locus, alignment } = await coding(gene);
  expect([locus.transcript.id, alignment.columns]).toEqual([id, columns]);
});

const translated = Object.entries(REPLIES).flatMap(([gene, text]) =>
  JSON.parse(text)
    .Transcript.filter(({ Translation }) => Translation)
    .map((transcript) => [gene, transcript.id, transcript]),
);

test.each(translated)(
  '%s %s has three bases for each whole codon and the stop, in order',
  async (gene, id, { Exon, Translation, strand }) => {
    const positions = Exon.flatMap(({ start, end }) =>
      Array.from({ length: end - start + 1 }, (_, at) => (strand > 0 ? start + at : end - at)),
    ).filter((position) => position >= Translation.start && position <= Translation.end);
    const expected = positions
      .map((position) => (strand > 0 ? baseAt(position) : 'TGCA'['ACGT'.indexOf(baseAt(position))]))
      .join('');
    // Those that lack their start begin inside a codon, which Ensembl counts as a residue.
    const partial = positions.length % 3;
    const { alignment } = await coding(gene, id);
    expect(alignment.columns).toBe(3 * Translation.length + (partial ? 0 : 3));
    expect(new TextDecoder().decode(alignment.sequences[0])).toBe(expected.slice(partial));
  },
);

const MAF = 'maf/ucsc_mm9_chr10.maf';
const run = (region, ...words) => JSON.parse(egps('gene', region, '--maf', MAF, '--json', ...words));

test("a region has each species' own bases, and the distances of the whole file", () => {
  const { names, sequences } = run('chr10:3,000,000-3,100,000', '--as', 'alignment');
  const letters = (text) => text.toUpperCase().replace(/[-N]/g, '');
  const rows = dataText(MAF)
    .split('\n')
    .filter((line) => line.startsWith('s '))
    .map((line) => line.split(/\s+/));
  expect(new Set(names)).toEqual(new Set(rows.map((cells) => cells[1].split('.')[0])));
  for (const [at, name] of names.entries())
    expect(letters(sequences[at]), name).toBe(
      letters(
        rows
          .filter((cells) => cells[1].startsWith(`${name}.`))
          .map((cells) => cells[6])
          .join(''),
      ),
    );
  const kept = 'mm9,hg18,panTro2,canFam2';
  expect(egps('gene', 'chr10:3000000-3100000', '--maf', MAF, '--keep', kept, '--as', 'distance')).toBe(
    egps('distance', MAF, '--species', kept),
  );
});

test("a region's tree has the apes together", () => {
  const [{ labels, parents }] = parseNewick(
    run('chr10:3,012,000-3,022,000', '--min-coverage', '10', '--outgroup', 'mm9').newick,
  );
  const [human, chimpanzee, orangutan] = ['hg18', 'panTro2', 'ponAbe2'].map(
    (name) => parents[labels.indexOf(name)],
  );
  expect([chimpanzee, orangutan]).toEqual([human, parents[human]]);
});
