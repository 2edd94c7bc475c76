// A genome alignment of eight species, with a gene for each top hit of the examples of expression and of proteins.
import { memorySource } from '@egps/formats';
import { degAnalysis, mapAnalysis } from '@egps/omics';
import { Random } from '@egps/runtime';
import { bgzip } from '@egps/tooling/bgzip';
import { DEG_FILES } from './counts.ts';

const BASES = 'ACGT';
const STOPS = ['TAA', 'TAG', 'TGA'];
const SPACING = 2000;

type Clade = [length: number, below: string | Clade[]];
const pair = (length: number, a: string, b: string, tips: number): Clade => [
  length,
  [
    [tips, `species_${a}`],
    [1.3 * tips, `species_${b}`],
  ],
];
const TREE: Clade = [
  0,
  [
    [0.04, [pair(0.04, 'A', 'B', 0.02), pair(0.03, 'C', 'D', 0.04)]],
    [0.03, [pair(0.05, 'E', 'F', 0.04), pair(0.06, 'G', 'H', 0.03)]],
  ],
];

interface Feature {
  type: 'exon' | 'CDS';
  from: number;
  to: number;
  phase: number | '.';
}

async function topHits(): Promise<string[]> {
  const source = (name: string): ReturnType<typeof memorySource> => memorySource(DEG_FILES[name]!, name);
  const genes = await degAnalysis.run(
    { matrix: source('simulated-counts.tsv'), groups: source('simulated-groups.tsv') },
    { scale: 'counts' },
  );
  const [proteins] = (await mapAnalysis.run({ files: [source('simulated-intensities.pro')] }, {})).runs;
  const best = ({ ids, p }: { ids: readonly string[]; p: Float64Array }, count: number): string[] =>
    [...ids.keys()]
      .filter((row) => p[row]! >= 0)
      .toSorted((a, b) => p[a]! - p[b]!)
      .slice(0, count)
      .map((row) => ids[row]!);
  return [...best(genes, 100), ...best(proteins!, 30)];
}

/** From 5′ to 3′, and from 0. `sites` has the places of the coding bases. */
function ancestorOf(random: Random): { letters: string[]; features: Feature[]; sites: number[] } {
  const some = (count: number): string[] => Array.from({ length: count }, () => BASES[random.below(4)]!);
  const codons = Array.from({ length: 110 + random.below(50) }, () => some(3).join('')).filter(
    (codon) => !STOPS.includes(codon),
  );
  const coding = `ATG${codons.join('')}TAA`;
  const cuts = [0, 70 + random.below(40), 190 + random.below(60), coding.length];
  const [letters, features, sites] = [some(40), [] as Feature[], [] as number[]];
  for (const exon of [0, 1, 2]) {
    const from = letters.length;
    for (const letter of coding.slice(cuts[exon], cuts[exon + 1])) sites.push(letters.push(letter) - 1);
    const to = letters.length;
    letters.push(...(exon < 2 ? ['G', 'T', ...some(80 + random.below(80)), 'A', 'G'] : some(70)));
    features.push({
      type: 'exon',
      from: exon === 0 ? 0 : from,
      to: exon === 2 ? letters.length : to,
      phase: '.',
    });
    features.push({ type: 'CDS', from, to, phase: (3 - (cuts[exon]! % 3)) % 3 });
  }
  return { letters, features, sites };
}

/** First and second codon positions change slowly, and no change makes a stop. */
function evolve(
  [length, below]: Clade,
  above: readonly string[],
  sites: readonly number[],
  random: Random,
): [string, string[]][] {
  const letters = [...above];
  for (const [at, old] of above.entries()) {
    const place = sites.indexOf(at);
    if (random.uniform() > length * (place < 0 || place % 3 === 2 ? 1 : 0.2)) continue;
    letters[at] = BASES[BASES.indexOf(old) ^ [2, 2, 2, 1, 3][random.below(5)]!]!;
    const codon = sites
      .slice(place - (place % 3), place - (place % 3) + 3)
      .map((site) => letters[site])
      .join('');
    if (place >= 0 && (place < 3 || place >= sites.length - 3 || STOPS.includes(codon))) letters[at] = old;
  }
  return typeof below === 'string'
    ? [[below, letters]]
    : below.flatMap((clade) => evolve(clade, letters, sites, random));
}

function simulateGene(name: string, index: number, random: Random): { maf: string; gtf: string } {
  const { letters, features, sites } = ancestorOf(random);
  const [rows, start, isMinus] = [
    evolve(TREE, letters, sites, random),
    SPACING * (index + 1),
    index % 2 === 1,
  ];
  if (index % 10 === 0) {
    const broken = rows[5]![1];
    for (const site of sites.slice(130, 132)) broken[site] = '-';
    for (const [at, site] of sites.slice(270, 273).entries()) broken[site] = 'TGA'[at]!;
  }
  const lines = rows.map(([species, own]) => {
    const text = (
      isMinus ? own.map((letter) => 'TGCA'[BASES.indexOf(letter)] ?? '-').toReversed() : own
    ).join('');
    return `s ${species}.chr1 ${start} ${text.replaceAll('-', '').length} + 1000000 ${text}\n`;
  });
  const gtf = features.map(({ type, from, to, phase }) => {
    const span = isMinus ? [letters.length - to + 1, letters.length - from] : [from + 1, to];
    const attributes = `gene_id "${name}"; transcript_id "${name}-T1"; tag "Ensembl_canonical";`;
    return `${['chr1', 'simulated', type, ...span.map((edge) => start + edge), '.', isMinus ? '-' : '+', phase, attributes].join('\t')}\n`;
  });
  return { maf: `a score=0\n${lines.join('')}\n`, gtf: gtf.join('') };
}

const random = new Random(21);
const genes = (await topHits()).map((name, index) => simulateGene(name, index, random));

export const GENE_FILES: Record<string, string | Uint8Array> = {
  'simulated-genomes.maf.bgz': bgzip(`##maf version=1\n${genes.map(({ maf }) => maf).join('')}`),
  'simulated-genes.gtf': genes.map(({ gtf }) => gtf).join(''),
};
