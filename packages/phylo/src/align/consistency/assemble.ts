import { Random } from '@egps/runtime/internal/worker';
import type { Kernel } from '@egps/runtime/internal/worker';
import { cladesOf } from '../guide/guide-tree.ts';
import type { GuideTree } from '../guide/guide-tree.ts';
import { BOTH, FIRST, SECOND, stepsOf } from '../path.ts';
import { byLetter } from './library.ts';
import type { Library, Links } from './library.ts';
import type { PosteriorKernel } from './posteriors.ts';

const RANDOM_SPLITS = 100;

/** The path with the largest sum of scores, and that sum. `score` fills in a matrix whose rows and columns count from 1. */
export function richestPath(
  kernel: Kernel<PosteriorKernel>,
  rows: number,
  columns: number,
  score: (cells: Float32Array, stride: number) => void,
): { path: Uint8Array; sum: number } {
  const stride = 4 * Math.ceil((columns + 1) / 4);
  kernel.clear();
  const address = kernel.reserve(4 * stride * (rows + 1));
  const cells = new Float32Array(kernel.buffer, address, stride * (rows + 1));
  score(cells, stride);
  kernel.exports.accumulate(address, rows, stride);
  const path = new Uint8Array(rows + columns);
  let step = path.length;
  for (let row = rows, column = columns; row > 0 || column > 0;) {
    const cell = row * stride + column;
    const move =
      row > 0 && cells[cell] === cells[cell - stride]
        ? FIRST
        : row === 0 || cells[cell] === cells[cell - 1]
          ? SECOND
          : BOTH;
    path[--step] = move;
    row -= move & 1;
    column -= move >> 1;
  }
  return { path: path.subarray(step), sum: cells[rows * stride + columns]! };
}

/** The share of the shorter sequence that the best alignment of a pair is expected to have right. */
export function expectedAccuracy(
  kernel: Kernel<PosteriorKernel>,
  { starts, partners, values }: Links,
  columns: number,
): number {
  const rows = starts.length - 1;
  const { sum } = richestPath(kernel, rows, columns, (cells, stride) => {
    for (let row = 0; row < rows; row++)
      for (let at = starts[row]!; at < starts[row + 1]!; at++)
        cells[(row + 1) * stride + partners[at]! + 1] = values[at]!;
  });
  return sum / Math.min(rows, columns);
}

/** The column of each letter. Groups are joined along the tree, and then parted and joined again, for the most expected right pairs. */
export function assemble(
  kernel: Kernel<PosteriorKernel>,
  { starts, partners, values, offsets }: Library,
  tree: GuideTree,
  report: (fraction: number) => void,
): Int32Array {
  const count = tree.weights.length;
  const weights = byLetter(offsets, tree.weights);
  const places = new Int32Array(weights.length);
  const placesOf = (sequence: number): Int32Array =>
    places.subarray(offsets[sequence], offsets[sequence + 1]);
  for (let sequence = 0; sequence < count; sequence++) placesOf(sequence).set([...placesOf(sequence).keys()]);

  function move(group: readonly number[], to: Int32Array): void {
    for (const own of group.map(placesOf)) for (let at = 0; at < own.length; at++) own[at] = to[own[at]!]!;
  }

  /** Drops the columns that a group leaves empty, and returns how many are left. */
  function compact(group: readonly number[]): number {
    const ranks = new Int32Array(1 + Math.max(...group.map((sequence) => placesOf(sequence).at(-1)!)));
    for (const own of group.map(placesOf)) for (let at = 0; at < own.length; at++) ranks[own[at]!] = 1;
    let used = 0;
    for (let column = 0; column < ranks.length; column++) if (ranks[column]) ranks[column] = used++;
    move(group, ranks);
    return used;
  }

  function join(one: readonly number[], other: readonly number[]): void {
    const [first, second] = one.length <= other.length ? [one, other] : [other, one];
    const secondWeights = new Float32Array(weights.length);
    for (const sequence of second)
      secondWeights.fill(tree.weights[sequence]!, offsets[sequence], offsets[sequence + 1]);
    const { path } = richestPath(kernel, compact(first), compact(second), (cells, stride) => {
      for (const sequence of first) {
        for (let letter = offsets[sequence]!; letter < offsets[sequence + 1]!; letter++) {
          const [row, weight] = [(places[letter]! + 1) * stride + 1, weights[letter]!];
          for (let at = starts[letter]!, end = starts[letter + 1]!; at < end; at++) {
            const partner = partners[at]!;
            if (secondWeights[partner]! > 0)
              cells[row + places[partner]!]! += weight * secondWeights[partner]! * values[at]!;
          }
        }
      }
    });
    move(first, stepsOf(path, FIRST));
    move(second, stepsOf(path, SECOND));
  }

  const clades = cladesOf(tree).map((clade) => [...clade]);
  const all = clades.pop()!;
  const random = new Random(1);
  const drawn = Array.from({ length: RANDOM_SPLITS }, () => all.filter(() => random.below(2)));
  const splits = count < 3 ? [] : [...clades, ...drawn.filter(({ length }) => length % count > 0)];
  const joins = [
    ...Array.from(tree.left, (left, merge) => [clades[left]!, clades[tree.right[merge]!]!] as const),
    ...splits.map((part) => [part, all.filter((sequence) => !part.includes(sequence))] as const),
  ];
  for (const [done, [one, other]] of joins.entries()) {
    join(one, other);
    report((done + 1) / joins.length);
  }
  return places;
}
