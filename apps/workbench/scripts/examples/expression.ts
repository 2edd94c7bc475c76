// Log fold changes in a time course: genes that rise or fall with a treatment, early or late.
import type { Random } from '@egps/runtime';

const HOURS = [2, 8, 24];
const SAMPLES = ['control', 'treated'].flatMap((group) =>
  HOURS.flatMap((hours, step) =>
    [1, 2, 3].map((replicate) => ({ name: `${group} ${hours}h ${replicate}`, group, hours, step })),
  ),
);
const RESPONSES = [
  [2.5, 1.2, 0.2],
  [0.2, 1.5, 2.8],
  [-0.3, -1.6, -2.6],
  [-2.2, -1.4, 0],
];

export const SAMPLE_TABLE: string = `sample\tGroup\tHours\n${SAMPLES.map(({ name, group, hours }) => `${name}\t${group}\t${hours}\n`).join('')}`;

export function simulateExpression(random: Random): string {
  const rows = Array.from({ length: 48 }, (_, gene) => {
    const [response, strength] = [RESPONSES[random.below(RESPONSES.length)]!, 0.7 + 0.6 * random.uniform()];
    const values = SAMPLES.map(
      ({ group, step }) => (group === 'treated' ? strength * response[step]! : 0) + 0.35 * random.normal(),
    );
    return [`gene${gene + 1}`, ...values.map((value) => value.toFixed(3))];
  });
  return [['gene', ...SAMPLES.map(({ name }) => name)], ...rows]
    .map((cells) => `${cells.join('\t')}\n`)
    .join('');
}
