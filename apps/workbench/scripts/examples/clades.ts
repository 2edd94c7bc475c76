// Sequences evolved along a tree of four deep clades, with transitions twice as common as transversions.
import type { Random } from '@egps/runtime';

const CLADES = ['Alpine', 'Boreal', 'Coastal', 'Desert'];
const TIPS_EACH = 6;
const COLUMNS = 1800;

function evolve(random: Random, bases: Uint8Array, distance: number): Uint8Array {
  const changed = bases.slice();
  for (let at = random.exponential() / distance; at < COLUMNS; at += random.exponential() / distance) {
    changed[Math.floor(at)]! ^= random.uniform() < 2 / 3 ? 2 : 1 + 2 * random.below(2);
  }
  return changed;
}

/** Lineages split at random, and all of them change between one split and the next. */
function radiate(random: Random, ancestor: Uint8Array, count: number, distance: number): Uint8Array[] {
  let lineages = [ancestor];
  while (lineages.length < count) {
    lineages.push(lineages[random.below(lineages.length)]!);
    lineages = lineages.map((bases) => evolve(random, bases, distance));
  }
  return lineages;
}

export function simulateClades(random: Random): string {
  const root = Uint8Array.from({ length: COLUMNS }, () => random.below(4));
  const records = radiate(random, root, CLADES.length, 0.02).flatMap((ancestor, clade) =>
    radiate(random, ancestor, TIPS_EACH, 0.004).map((bases, tip) => {
      const letters = Array.from(bases, (base) => 'ACGT'[base]).join('');
      return `>${CLADES[clade]} ${tip + 1}\n${letters.match(/.{1,80}/g)!.join('\n')}\n`;
    }),
  );
  return records.join('');
}
