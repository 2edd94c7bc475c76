// Simulated trees and alignments. The seeds are fixed.
import { Random } from '@egps/runtime';

const BASES = new TextEncoder().encode('ACGT');

/** Lineages join at random, at a rate in proportion to their number: a Yule tree. */
export function simulatedTree(tips: number): File {
  const random = new Random(1);
  const clades = Array.from({ length: tips }, (_, tip) => ({ text: `taxon_${tip + 1}`, age: 0 }));
  for (let age = 0; clades.length > 1;) {
    age += random.exponential() / clades.length;
    const [left, right] = [0, 1].map(() => {
      const at = random.below(clades.length);
      const { text, age: own } = clades[at]!;
      clades[at] = clades.at(-1)!;
      clades.pop();
      return `${text}:${(age - own).toPrecision(4)}`;
    });
    clades.push({ text: `(${left},${right})`, age });
  }
  return new File([`${clades[0]!.text};\n`], 'simulated-large.nwk');
}

/** Sequences that descend from one by random splits, in the order of their tree. */
function related(count: number, length: number): string[] {
  const random = new Random(2);
  const sequences: string[] = [];
  function descend(parent: Uint8Array, tips: number): void {
    const own = parent.slice();
    const changes = 0.004 * length * (0.3 + random.exponential()) * Math.log2(1 + tips) ** 0.5;
    for (let change = 0; change < changes; change++) own[random.below(length)] = BASES[random.below(4)]!;
    if (tips === 1) return void sequences.push(new TextDecoder().decode(own));
    const left = 1 + random.below(tips - 1);
    descend(own, left);
    descend(own, tips - left);
  }
  descend(
    Uint8Array.from({ length }, () => BASES[random.below(4)]!),
    count,
  );
  return sequences;
}

export function simulatedAlignment(count: number, length: number): File {
  const records = related(count, length).map((letters, at) => `>isolate_${at + 1}\n${letters}\n`);
  return new File(records, 'simulated-large.fasta');
}

/** The start of chr1, in blocks of 1 kb. */
export function simulatedMaf(species: number, length: number): File {
  const sequences = related(species, length);
  const blocks = Array.from({ length: length / 1000 }, (_, block) => {
    const start = 1000 * block;
    const rows = sequences.map(
      (letters, at) =>
        `s species_${at + 1}.chr1 ${start} 1000 + ${length} ${letters.slice(start, start + 1000)}\n`,
    );
    return `a score=0\n${rows.join('')}\n`;
  });
  return new File(['##maf version=1\n', ...blocks], 'simulated-large.maf');
}
