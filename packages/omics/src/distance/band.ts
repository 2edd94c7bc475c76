// Distances from sums. A back end only adds up terms, so all of them share these formulas.
import { rowStart } from '@egps/formats/internal/worker';
import { handOver } from '@egps/runtime/internal/worker';
import type { Plane, Rows } from './rows.ts';

/** For two rows a and b: (a − b)² and |a − b| where both have a value, or a × b. */
export type Term = 'squares' | 'absolutes' | 'products';

/** Rows from `top` and from `left`, as many as the back end's tile has or as are left. */
export interface Tile {
  top: number;
  left: number;
}

export interface Summer {
  height: number;
  width: number;
  /** Whether it adds in double precision. */
  isDouble: boolean;
  /** For each pair of the tile, by rows of `width`. Each `slot` has an array of its own, which the next call may reuse. */
  sums(term: Term, planes: [Plane, Plane], tile: Tile, slot: number): Float64Array | Promise<Float64Array>;
}

export interface Band {
  top: number;
  isSingle: boolean;
  /** Room for the distances, which comes back with them. New memory is slow to touch, so it is used again. */
  buffer: ArrayBuffer;
}

export type Triangle = Float32Array<ArrayBuffer> | Float64Array<ArrayBuffer>;

const CENTRED: [Plane, Plane] = ['centred', 'centred'];
const COUNTS: [Plane, Plane] = ['present', 'present'];
const PRODUCTS: [Plane, Plane] = ['zeroed', 'zeroed'];
/** The count, each row's squares, and each row's sum, over the shared columns. */
const SHARED: [Plane, Plane][] = [
  COUNTS,
  ['squares', 'present'],
  ['present', 'squares'],
  ['zeroed', 'present'],
  ['present', 'zeroed'],
];

export function sumsFor({ metric, hasMissing }: Rows, isDouble: boolean): [Term, [Plane, Plane]][] {
  // |a|² + |b|² − 2ab takes half the additions, but needs digits to spare.
  if (metric === 'euclidean' && !hasMissing && isDouble) return [['products', CENTRED]];
  const extra =
    !hasMissing || metric === 'spearman' ? 0 : metric === 'pearson' ? 5 : metric === 'cosine' ? 3 : 1;
  const term = metric === 'euclidean' ? 'squares' : metric === 'manhattan' ? 'absolutes' : 'products';
  return [
    [term, term === 'products' ? PRODUCTS : CENTRED],
    ...SHARED.slice(0, extra).map((planes): [Term, [Plane, Plane]] => ['products', planes]),
  ];
}

/** The distances of one row to those from `left` to `end`. `from` and `to` are where row 0 would be in the sums and in `out`. */
function finishRow(
  rows: Rows,
  sums: Float64Array[],
  isDouble: boolean,
  out: Triangle,
  [row, left, end, from, to]: [number, number, number, number, number],
): void {
  const { metric, width, isIncomplete } = rows;
  const [main, counts, aa, bb, a, b] = sums as [Float64Array, ...Float64Array[]];
  // Where a difference of sums is less than this share of them, too few digits are left.
  const tolerance = isDouble ? 1e-4 : 0.1;
  if (metric === 'euclidean' && !counts && isDouble) {
    const { norms } = rows;
    for (let other = left; other < end; other++) {
      const both = norms[row]! + norms[other]!;
      const square = both - 2 * main[from + other]!;
      out[to + other] = square >= tolerance * both ? Math.sqrt(square) : rows.exactly(row, other);
    }
    return;
  }
  for (let other = left; other < end; other++) {
    const at = from + other;
    const count = counts ? counts[at]! : width;
    let distance = main[at]!;
    if (metric === 'euclidean') distance = Math.sqrt(distance * (width / count));
    else if (metric === 'manhattan') distance *= width / count;
    else if (metric === 'dot') distance /= -count;
    else if (!isIncomplete[row] && !isIncomplete[other]) distance = Math.max(0, 1 - distance);
    else if (metric === 'spearman') distance = rows.exactly(row, other);
    else {
      const spreadA = aa![at]! - (a ? a[at]! ** 2 / count : 0);
      const spreadB = bb![at]! - (b ? b[at]! ** 2 / count : 0);
      const product = distance - (a && b ? (a[at]! * b[at]!) / count : 0);
      const isSure = spreadA > tolerance * aa![at]! && spreadB > tolerance * bb![at]!;
      distance = isSure ? Math.max(0, 1 - product / Math.sqrt(spreadA * spreadB)) : rows.exactly(row, other);
    }
    out[to + other] = distance;
  }
}

/** The rows of the lower triangle from `top`, a tile's height of them. */
export async function measureBand(
  rows: Rows,
  summer: Summer,
  { top, isSingle, buffer }: Band,
): Promise<Triangle> {
  const bottom = Math.min(rows.count, top + summer.height);
  const out = new (isSingle ? Float32Array : Float64Array)(buffer, 0, rowStart(bottom) - rowStart(top));
  for (let left = 0; left < bottom - 1; left += summer.width) {
    const sums: Float64Array[] = [];
    for (const [term, planes] of sumsFor(rows, summer.isDouble))
      sums.push(await summer.sums(term, planes, { top, left }, sums.length));
    for (let row = top; row < bottom; row++) {
      const end = Math.min(row, left + summer.width);
      finishRow(rows, sums, summer.isDouble, out, [
        row,
        left,
        end,
        (row - top) * summer.width - left,
        rowStart(row) - rowStart(top),
      ]);
    }
  }
  return handOver(out);
}
