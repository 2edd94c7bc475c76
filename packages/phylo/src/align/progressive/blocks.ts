import { GAP_CODE } from '../scoring.ts';

const BLOCK_COLUMNS = 400;
/** A cut is in the middle of this many well-filled columns. */
const WINDOW = 24;

/** Cuts an alignment where it is surest, into blocks that are refined apart. */
export async function blocksOf(
  rows: readonly Uint8Array[],
  checkpoint: () => Promise<void>,
): Promise<{ from: number; to: number; hasGaps: boolean }[]> {
  const columns = rows[0]!.length;
  const [gaps, changes] = [new Int32Array(columns), new Int32Array(columns)];
  for (const [index, row] of rows.entries()) {
    const before = rows.at(index - 1)!;
    for (let column = 0; column < columns; column++) {
      if (row[column] === GAP_CODE) gaps[column]!++;
      else if (row[column] !== before[column]) changes[column]!++;
    }
    await checkpoint();
  }
  const doubtBefore = new Float64Array(columns + 1);
  for (let column = 0; column < columns; column++)
    doubtBefore[column + 1] = doubtBefore[column]! + 4 * gaps[column]! + changes[column]!;
  const doubtAt = (cut: number): number => doubtBefore[cut + WINDOW / 2]! - doubtBefore[cut - WINDOW / 2]!;

  const blocks = [];
  for (let from = 0, to = 0; from < columns; from = to) {
    to = columns;
    if (columns - from > 2 * BLOCK_COLUMNS) {
      to = from + BLOCK_COLUMNS / 2;
      for (let cut = to; cut < from + 1.5 * BLOCK_COLUMNS; cut++) if (doubtAt(cut) < doubtAt(to)) to = cut;
    }
    blocks.push({ from, to, hasGaps: gaps.subarray(from, to).some((count) => count > 0) });
  }
  return blocks;
}
