// Simulated tables, sets and circRNAs. The seeds are fixed.
import { simulateCiri } from '@egps/omics/internal';
import { Random } from '@egps/runtime';

function numbered(stem: string, count: number): string[] {
  return Array.from({ length: count }, (_, at) => `${stem}${at + 1}`);
}

function table(name: string, rows: string[], columns: string[], valuesOf: () => number[]): File {
  const lines = rows.map(
    (row) =>
      `${row}\t${valuesOf()
        .map((value) => value.toFixed(2))
        .join('\t')}\n`,
  );
  return new File([`id\t${columns.join('\t')}\n`, lines.join('')], name);
}

/** Each gene follows one of ten programmes, across six kinds of tissue. */
export function simulatedAtlas(genes: number, samples: number): File {
  const random = new Random(5);
  const programmes = Array.from({ length: 10 }, () => Array.from({ length: 6 }, () => 1.5 * random.normal()));
  const columns = numbered('sample_', samples);
  return table('simulated-atlas.tsv', numbered('gene', genes), columns, () => {
    const levels = programmes[random.below(10)]!;
    return columns.map((_, at) => levels[at % 6]! + 0.7 * random.normal());
  });
}

/** Log2 expression, in which one transcript in twenty answers a treatment, and the table of groups. */
export function simulatedTrial(transcripts: number, perGroup: number): File[] {
  const random = new Random(6);
  const columns = ['control_', 'treated_'].flatMap((group) => numbered(group, perGroup));
  const matrix = table('simulated-trial.tsv', numbered('transcript', transcripts), columns, () => {
    const [level, spread] = [8 + 2 * random.normal(), 0.4 + 0.25 * random.exponential()];
    const change = random.below(20) === 0 ? 1.2 * random.normal() : 0;
    return columns.map((_, at) => level + (at < perGroup ? 0 : change) + spread * random.normal());
  });
  const groups = columns.map((column) => `${column}\t${column.split('_')[0]}\n`);
  return [matrix, new File(['sample\tgroup\n', ...groups], 'simulated-groups.tsv')];
}

/** Two samples. Faint peptides are noisier, and one in thirty changes. */
export function simulatedIntensities(peptides: number): File {
  const random = new Random(7);
  return table('simulated-peptides.tsv', numbered('peptide', peptides), ['treated', 'control'], () => {
    const level = 18 + 2.5 * random.normal();
    const noise = (0.1 + 0.2 * Math.exp((16 - level) / 5)) * random.normal();
    const ratio = noise + (random.below(30) === 0 ? 1.5 * random.normal() : 0);
    return [2 ** (level + ratio / 2), 2 ** (level - ratio / 2)];
  });
}

/** Sets that overlap because some members are likelier to be in any. */
export function simulatedSets(sets: number, members: number): File[] {
  const random = new Random(8);
  const all = numbered('variant', members).map((name) => ({ name, chance: random.uniform() ** 2 }));
  return numbered('cohort_', sets).map((set) => {
    const reach = 0.3 + 0.7 * random.uniform();
    const own = all.filter(({ chance }) => random.uniform() < reach * chance);
    return new File([own.map(({ name }) => `${name}\n`).join('')], `${set}.txt`);
  });
}

/** CIRI-AS's two files. Each circRNA has three exons, and an isoform that skips the second. */
export function simulatedCircles(count: number): File[] {
  const random = new Random(9);
  const circles = Array.from({ length: count }, (_, at) => {
    const exons = [0, 1, 2].map((exon): [number, number] => {
      const start = 50_000 * (at + 1) + 500 * exon + random.below(200);
      return [start, start + 70 + random.below(90)];
    });
    const reads = (): number => 2 + Math.floor(15 * random.exponential());
    const isoforms = [exons, exons.toSpliced(1, 1)].map((own) => ({ exons: own, reads: reads() }));
    return { contig: `chr${1 + Math.floor((10 * at) / count)}`, isoforms };
  });
  const { list, library } = simulateCiri(circles, random);
  return [new File([list], 'simulated_jav.list'), new File([library], 'simulated_library_length.list')];
}
