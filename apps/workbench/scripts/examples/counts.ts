// Read counts and protein intensities, in which a few rows change.
import { Random } from '@egps/runtime';

const GROUPS = ['control', 'treated'];
const SAMPLES = GROUPS.flatMap((group) =>
  [1, 2, 3, 4].map((replicate) => ({ name: `${group}_${replicate}`, group })),
);

const tableOf = (rows: (string | number)[][]): string =>
  rows.map((cells) => `${cells.join('\t')}\n`).join('');

/** A log2 fold change, which for most rows is 0. */
function changeOf(random: Random, share: number): number {
  return random.uniform() < share
    ? Math.sign(random.uniform() - 0.45) * (0.5 + 0.8 * random.exponential())
    : 0;
}

/** The log-normal noise of biology, and then about that of counting. */
function simulateCounts(random: Random): string {
  const depths = SAMPLES.map(() => 0.7 + 0.6 * random.uniform());
  const rows = Array.from({ length: 8000 }, (_, gene) => {
    const [level, change] = [7 + 2.6 * random.normal(), changeOf(random, 0.09)];
    const spread = 0.22 * Math.exp(0.35 * random.normal());
    const counts = SAMPLES.map(({ group }, at) => {
      const mean =
        depths[at]! * 2 ** (level + (group === 'treated' ? change : -change) / 2 + spread * random.normal());
      return Math.max(0, Math.round(mean + Math.sqrt(mean) * random.normal()));
    });
    return [`gene${gene + 1}`, ...counts];
  });
  return tableOf([['gene', ...SAMPLES.map(({ name }) => name)], ...rows]);
}

function simulateIntensities(random: Random): string {
  const rows = Array.from({ length: 5000 }, (_, protein) => {
    const a = 16 + 2.4 * random.normal();
    const m = changeOf(random, 0.04) + Math.sqrt(4 * Math.exp(-0.25 * a)) * random.normal();
    return [`protein${protein + 1}`, Math.round(1.15 * 2 ** (a + m / 2)), Math.round(2 ** (a - m / 2))];
  });
  return tableOf([['protein', 'treated', 'control'], ...rows]);
}

export const DEG_FILES: Record<string, string> = {
  'simulated-counts.tsv': simulateCounts(new Random(11)),
  'simulated-groups.tsv': tableOf([['sample', 'group'], ...SAMPLES.map(({ name, group }) => [name, group])]),
  'simulated-intensities.pro': simulateIntensities(new Random(12)),
};
