import { expect, test } from 'vitest';
import { browserUrl } from './index.ts';
import { assemblyOf, geneNameIn, serverOf } from './internal.ts';

test.each([
  [
    '17:38,449,840-38,530,994',
    {},
    'genome.ucsc.edu/cgi-bin/hgTracks?db=hg38&position=chr17:38449840-38530994',
  ],
  [
    'MT:1-9',
    { browser: 'ucsc-euro', assembly: 'GRCh37' },
    'genome-euro.ucsc.edu/cgi-bin/hgTracks?db=hg19&position=chrM:1-9',
  ],
  [
    'a&b #1',
    { browser: 'ucsc-asia', assembly: 'galGal6' },
    'genome-asia.ucsc.edu/cgi-bin/hgTracks?db=galGal6&position=a%26b%20%231',
  ],
  ['chr17:5|9', { browser: 'ensembl' }, 'www.ensembl.org/Homo_sapiens/Location/View?r=17:5-9'],
  [
    'ENSG00000139618.15',
    { browser: 'ensembl' },
    'www.ensembl.org/Homo_sapiens/Gene/Summary?g=ENSG00000139618',
  ],
  [
    'Brca2',
    { browser: 'ensembl', assembly: 'mm39' },
    'jun2026.archive.ensembl.org/Mus_musculus/Gene/Summary?g=Brca2',
  ],
  [
    'chrM:1-9',
    { browser: 'ensembl-classic', assembly: 'hg19' },
    'grch37.ensembl.org/Homo_sapiens/Location/View?r=MT:1-9',
  ],
])('%s with %o', (query, options, address) => {
  expect(browserUrl(query, options)).toBe(`https://${address}`);
});

test('no link leads to the positions of another assembly', () => {
  expect(() => browserUrl('1:1-9', { browser: 'ensembl', assembly: 'mm10' })).toThrow('no Ensembl link');
  expect(() => browserUrl('1:1-9', { assembly: 'gallus_gallus' })).toThrow('UCSC needs its own name');
  const of = (assembly, species, preferred) =>
    assemblyOf({ locus: { assembly }, alignment: { names: [species] } }, preferred);
  expect([
    of('mm9', 'mm9', 'hg38'),
    of('GRCg7b', 'gallus_gallus', 'hg38'),
    of('mine', 'mine', 'hg19'),
  ]).toEqual(['mm9', 'gallus_gallus', 'hg19']);
  expect(serverOf({ assembly: 'hg19' })).toBe('https://grch37.rest.ensembl.org');
});

test("the gene of a result's row", () => {
  const labels = [
    'ENSG01.5|BRCA2',
    'sp|P51587|BRCA2_HUMAN',
    'Protein OS=Homo GN=TP53 PE=1',
    'A /// B',
    'HLA-A;HLA-B',
    'chr1:5|9',
  ];
  expect(labels.map(geneNameIn)).toEqual(['ENSG01.5', 'P51587', 'TP53', 'A', 'HLA-A', 'chr1:5|9']);
});
