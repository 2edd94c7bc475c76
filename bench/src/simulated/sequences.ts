// Seeded, simulated inputs.
import { Random } from '@egps/runtime';

const BASES = 'ACGT';
const POPULATIONS = 3;

export type CallStyle = 'phased' | 'caller';

export function sampleName(sample: number): string {
  return `S${sample}`;
}

export function populationOf(sample: number): number {
  return sample % POPULATIONS;
}

function vcfHeader(samples: number): string {
  const formats = [
    'GT,Number=1,Type=String',
    'AD,Number=R,Type=Integer',
    'DP,Number=1,Type=Integer',
    'GQ,Number=1,Type=Integer',
  ];
  const names = Array.from({ length: samples }, (_, sample) => sampleName(sample));
  return [
    '##fileformat=VCFv4.2',
    '##source=simulated',
    '##contig=<ID=1,length=250000000>',
    ...formats.map((format) => `##FORMAT=<ID=${format},Description="simulated">`),
    `${['#CHROM', 'POS', 'ID', 'REF', 'ALT', 'QUAL', 'FILTER', 'INFO', 'FORMAT', ...names].join('\t')}\n`,
  ].join('\n');
}

/** Draws the alleles of a site by skipping from one carrier to the next, as most are rare. */
function drawAlleles(random: Random, alleles: Uint8Array): void {
  // A uniform logarithm gives the neutral spectrum, with density 1/x.
  const ancestral = Math.exp(-random.uniform() * Math.log(alleles.length));
  alleles.fill(0);
  for (let population = 0; population < POPULATIONS; population++) {
    const drifted = ancestral * (1 + 0.3 * (1 - ancestral) * random.normal());
    const rate = -Math.log1p(-Math.min(0.9999, Math.max(1e-9, drifted)));
    for (let copy = -1; ;) {
      copy += 1 + Math.floor(random.exponential() / rate);
      const at = 2 * (POPULATIONS * Math.floor(copy / 2) + population) + (copy % 2);
      if (at >= alleles.length) break;
      alleles[at] = 1;
    }
  }
}

function phasedColumns(alleles: Uint8Array): Buffer {
  const text = Buffer.alloc(2 * alleles.length, '\t0|0');
  for (let at = alleles.indexOf(1); at >= 0; at = alleles.indexOf(1, at + 1)) text[2 * at + 1] = 49;
  return text;
}

/** GT:AD:DP:GQ, with 8% of calls missing. */
function callerColumns(alleles: Uint8Array, random: Random): Buffer {
  const calls = Array.from({ length: alleles.length / 2 }, (_, sample) => {
    if (random.uniform() < 0.08) return './.:0,0:0:.';
    const dose = alleles[2 * sample]! + alleles[2 * sample + 1]!;
    const reads = 4 + random.below(40);
    const altReads = Math.ceil((reads * dose) / 2);
    return `${dose >> 1}/${Math.min(dose, 1)}:${reads - altReads},${altReads}:${reads}:${random.below(100)}`;
  });
  return Buffer.from(`\t${calls.join('\t')}`);
}

export function* simulateVcf(style: CallStyle, sites: number, samples: number): Generator<Buffer> {
  const random = new Random(1);
  const alleles = new Uint8Array(2 * samples);
  const format = style === 'phased' ? 'GT' : 'GT:AD:DP:GQ';
  yield Buffer.from(vcfHeader(samples));
  for (let site = 0, position = 0; site < sites; site++) {
    position += 1 + random.below(60);
    const ref = random.below(4);
    const alt = ref ^ (1 + random.below(3));
    drawAlleles(random, alleles);
    yield Buffer.from(
      [1, position, '.', BASES[ref], BASES[alt], 10 + random.below(90), 'PASS', '.', format].join('\t'),
    );
    yield style === 'phased' ? phasedColumns(alleles) : callerColumns(alleles, random);
    yield Buffer.from('\n');
  }
}

/** Each sequence descends from an earlier one, about 1% apart; three in ten have a stretch of gaps. */
export function* simulateAlignment(count: number, columns: number): Generator<Buffer> {
  const random = new Random(1);
  const lineages = [Uint8Array.from({ length: columns }, () => random.below(4))];
  for (let index = 0; index < count; index++) {
    if (index > 0) {
      const codes = lineages[random.below(index)]!.slice();
      const changes = Math.ceil(0.01 * columns * random.exponential());
      for (let change = 0; change < changes; change++) {
        const isTransition = random.uniform() < 0.7;
        codes[random.below(columns)]! ^= isTransition ? 2 : 1 | (random.below(2) << 1);
      }
      lineages.push(codes);
    }
    const letters = Buffer.from(lineages[index]!.map((code) => BASES.charCodeAt(code)));
    if (random.uniform() < 0.3)
      letters
        .subarray(random.below(columns))
        .subarray(0, 1 + random.below(columns / 50))
        .fill('-');
    yield Buffer.concat([Buffer.from(`>T${index}\n`), letters, Buffer.from('\n')]);
  }
}
