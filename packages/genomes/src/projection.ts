// Blocks laid onto the positions of the query species, where neither their order nor their overlaps matter.
import type { Intervals } from '@egps/formats';
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, createCheckpoint } from '@egps/runtime/internal';
import { ABSENT, GAP, isLetter, reverseComplement, UNKNOWN } from './blocks.ts';
import type { Block } from './blocks.ts';
import { lengthOf } from './intervals.ts';

/** In the direction in which it is read. */
export interface Projection {
  /** Of each site, on the contig. */
  positions: Uint32Array;
  /** For each species, a letter, `GAP` or `ABSENT` at each site. */
  rows: Uint8Array[];
  /** By the site that they come before: stretches of columns that are gaps in the query, each by row. */
  insertions: Map<number, Map<number, Uint8Array>[]>;
}

const MOST_LETTERS = 5e8;

function positionsOf(intervals: Intervals): Uint32Array {
  const positions = new Uint32Array(lengthOf(intervals));
  for (let at = 0, site = 0; at < intervals.length; at += 2)
    for (let position = intervals[at]!; position <= intervals[at + 1]!; position++)
      positions[site++] = position;
  return positions;
}

function firstSiteFrom(positions: Uint32Array, position: number): number {
  let [low, high] = [0, positions.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (positions[middle]! < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A species takes each site from the first block that has it there, and with it the insertion before it. */
function lay(block: Block, names: readonly string[], { positions, rows, insertions }: Projection): void {
  const reference = block.rows.get(names[0]!)!;
  const present = names.flatMap((name, row) =>
    block.rows.has(name) ? [{ row, letters: block.rows.get(name)! }] : [],
  );
  let [position, site] = [block.start, firstSiteFrom(positions, block.start)];
  // An insertion that ends the block goes with the site before it.
  let filled: typeof present = [];
  for (let column = 0; column < reference.length && site < positions.length; column++) {
    const isWanted = positions[site] === position;
    if (isLetter(reference[column]!)) {
      position++;
      if (!isWanted) continue;
      filled = present.filter(({ row }) => rows[row]![site] === ABSENT);
      for (const { row, letters } of filled) rows[row]![site] = letters[column]!;
      site++;
      continue;
    }
    const from = column;
    while (column + 1 < reference.length && !isLetter(reference[column + 1]!)) column++;
    if (!isWanted || positions[site - 1] !== position - 1) continue;
    const takers =
      column + 1 === reference.length ? filled : present.filter(({ row }) => rows[row]![site] === ABSENT);
    const inserted = takers
      .map(({ row, letters }) => [row, letters.subarray(from, column + 1)] as const)
      .filter(([, letters]) => letters.some(isLetter));
    if (inserted.length > 0) insertions.set(site, [...(insertions.get(site) ?? []), new Map(inserted)]);
  }
}

function reversed({ positions, rows, insertions }: Projection): Projection {
  const turn = (stretch: Map<number, Uint8Array>): Map<number, Uint8Array> =>
    new Map([...stretch].map(([row, letters]) => [row, reverseComplement(letters)]));
  return {
    positions: positions.toReversed(),
    rows: rows.map(reverseComplement),
    insertions: new Map(
      [...insertions].map(([site, stretches]) => [positions.length - site, stretches.map(turn).toReversed()]),
    ),
  };
}

/** The query species is the first of `names`. Insertions count only inside an interval. */
export async function project(
  blocks: readonly Block[],
  names: readonly string[],
  intervals: Intervals,
  strand: '+' | '-',
  task: Task,
): Promise<Projection> {
  if (lengthOf(intervals) * names.length > MOST_LETTERS)
    throw new InputError(
      `${counted(lengthOf(intervals), 'base')} of ${names.length} species are too many to hold`,
      {
        remedy: 'Take a shorter region, or fewer species',
      },
    );
  const [positions, checkpoint] = [positionsOf(intervals), createCheckpoint(task)];
  const projection = {
    positions,
    rows: names.map(() => new Uint8Array(positions.length).fill(ABSENT)),
    insertions: new Map(),
  };
  for (const block of blocks.toSorted((a, b) => a.start - b.start)) {
    lay(block, names, projection);
    await checkpoint();
  }
  return strand === '-' ? reversed(projection) : projection;
}

/** A row's letters before a site. */
export function insertedBefore({ insertions }: Projection, row: number, site: number): number[] {
  return (insertions.get(site) ?? []).flatMap((stretch) => [...(stretch.get(row) ?? [])].filter(isLetter));
}

/** The rows as sequences, with N for missing data. No column is all gaps. */
export function spell({ positions, rows, insertions }: Projection, withInsertions: boolean): Uint8Array[] {
  const stretches = [...(withInsertions ? insertions : [])]
    .toSorted(([a], [b]) => a - b)
    .flatMap(([site, all]) =>
      all.map((stretch) => {
        const texts = [...stretch.values()];
        return {
          site,
          stretch,
          used: [...texts[0]!.keys()].filter((at) => texts.some((text) => isLetter(text[at]!))),
        };
      }),
    );
  const columns = stretches.reduce((sum, { used }) => sum + used.length, positions.length);
  return rows.map((own, row) => {
    const sequence = new Uint8Array(columns).fill(GAP);
    let [column, next] = [0, 0];
    const copyUpTo = (site: number): void => {
      for (; next < site; next++) sequence[column++] = own[next] === ABSENT ? UNKNOWN : own[next]!;
    };
    for (const { site, stretch, used } of stretches) {
      copyUpTo(site);
      const letters = stretch.get(row);
      if (letters)
        sequence.set(
          used.map((at) => (isLetter(letters[at]!) ? letters[at]! : GAP)),
          column,
        );
      column += used.length;
    }
    copyUpTo(own.length);
    return sequence;
  });
}
