// Families with a known true alignment, and the score against it: for examples, tests and benchmarks.
import type { Alphabet } from '@egps/formats';
import { Random } from '@egps/runtime';
import { drawWeighted } from '@egps/runtime/internal';
import { scoringOf } from './scoring.ts';

export interface FamilyModel {
  alphabet: Alphabet;
  count: number;
  length: number;
  /** Substitutions a site, from the root to each tip. */
  depth: number;
  /** Insertions and deletions for each substitution. */
  indels: number;
  /** The share of sequences that lose an end, and the share that gain one. */
  ragged?: number;
  seed: number;
}

interface Site {
  code: number;
  rate: number;
  column: Column;
}

/** The true columns are a linked list, as insertions add to it anywhere. */
interface Column {
  next: Column | undefined;
}

/** The rows of the true alignment. Lineages split at random; rates vary along the sequence, and gaps fall where they are high. */
export function simulateFamily({
  alphabet,
  count,
  length,
  depth,
  indels,
  ragged = 0,
  seed,
}: FamilyModel): string[] {
  const random = new Random(seed);
  const { letters, size, frequencies, odds } = scoringOf(alphabet);
  const head: Column = { next: undefined };

  function draw(weightOf: (code: number) => number): number {
    const weights = frequencies.map((share, code) => share * weightOf(code));
    return drawWeighted(weights, random);
  }

  function newSites(after: Column, sites: number): Site[] {
    let [last, regional] = [after, 1];
    return Array.from({ length: sites }, () => {
      if (random.uniform() < 0.1) regional = 0.2 + 1.6 * random.uniform();
      last = last.next = { next: last.next };
      return { code: draw(() => 1), rate: regional * (0.2 + 0.8 * random.exponential()), column: last };
    });
  }

  function evolve(parent: readonly Site[], time: number): Site[] {
    const sites: Site[] = [];
    for (let at = 0; at < parent.length; at++) {
      let site = parent[at]!;
      for (let left = time * site.rate - random.exponential(); left > 0; left -= random.exponential()) {
        const { code } = site;
        site = { ...site, code: draw((other) => (other === code ? 0 : odds[code * size + other]!)) };
      }
      sites.push(site);
      if (random.uniform() >= time * site.rate * indels) continue;
      // Lengths follow a power law.
      const span = Math.min(40, Math.floor((1 - random.uniform()) ** -1.2));
      if (random.below(2)) at += span;
      else sites.push(...newSites(site.column, span));
    }
    return sites;
  }

  const waits = Array.from({ length: count - 1 }, (_, at) => random.exponential() / (at + 2));
  const scale = depth / waits.reduce((sum, wait) => sum + wait, 0);
  const lineages = [{ sites: newSites(head, length), time: 0 }];
  let now = 0;
  for (const wait of waits) {
    const parent = lineages[random.below(lineages.length)]!;
    lineages.push({
      ...Object.assign(parent, { sites: evolve(parent.sites, now - parent.time), time: now }),
    });
    now += wait * scale;
  }
  const tips = lineages.map(({ sites, time }) => {
    const tip = evolve(sites, now - time);
    const [chance, part, atStart] = [
      random.uniform(),
      random.below(Math.ceil(tip.length / 2)),
      random.below(2),
    ];
    if (chance < ragged) return atStart ? tip.slice(part) : tip.slice(0, tip.length - part);
    if (chance < 2 * ragged)
      return atStart
        ? [...newSites(head, 2 * part), ...tip]
        : [...tip, ...newSites(tip.at(-1)!.column, 2 * part)];
    return tip;
  });

  const used = new Set<Column>();
  for (const sites of tips) for (const { column } of sites) used.add(column);
  const places = new Map<Column, number>();
  for (let column = head.next; column; column = column.next)
    if (used.has(column)) places.set(column, places.size);
  return tips.map((sites) => {
    const row = Array<string>(places.size).fill('-');
    for (const { code, column } of sites) row[places.get(column)!] = letters[code]!;
    return row.join('');
  });
}

/** The share of the reference's pairs of upper-case letters that the test also has in one column. Throws if the letters differ. */
export function sumOfPairs(reference: readonly string[], test: readonly string[]): number {
  const bare = (row: string | undefined): string | undefined => row?.replaceAll('-', '').toUpperCase();
  for (const [row, letters] of reference.entries())
    if (bare(letters) !== bare(test[row])) throw new Error(`The letters of sequence ${row + 1} differ.`);
  const next = reference.map(() => 0);
  let [pairs, found] = [0, 0];
  for (let column = 0; column < reference[0]!.length; column++) {
    const tally = new Map<number, number>();
    let seen = 0;
    for (const [row, letters] of reference.entries()) {
      if (letters[column] === '-') continue;
      while (test[row]![next[row]!] === '-') next[row]!++;
      const place = next[row]!++;
      if (letters[column]! > 'Z') continue;
      pairs += seen++;
      found += tally.get(place) ?? 0;
      tally.set(place, (tally.get(place) ?? 0) + 1);
    }
  }
  return found / pairs;
}
