// Many pairs merged at once, in one pass along the triangle. A pair is its lower slot, its higher, and their distance.
import { cellAt, nearest, rowAt, sizeOf, update } from './clusters.as';

const PAIR_BYTES = 16;
const CACHE_LINE = 64;
const UNREAD = memory.data(4);

/** Brings a row into the cache from end to end, which is several times quicker than at random. */
function prefetch(start: usize, end: usize): void {
  let sum: u32 = 0;
  for (let at = start; at < end; at += CACHE_LINE) sum ^= load<u32>(at);
  store<u32>(UNREAD, sum);
}

/** Gives a row its distances to the pairs before `end`, each in the column of the pair's lower slot. */
function mergeColumns<T>(pairs: usize, end: usize, row: u32): void {
  const start = rowAt<T>(row);
  const size = sizeOf(row);
  if (end > pairs) prefetch(start, rowAt<T>(row + 1));
  for (let pair = pairs; pair < end; pair += PAIR_BYTES) {
    const low = load<u32>(pair);
    const high = load<u32>(pair, 4);
    const cell = start + low * sizeof<T>();
    const toHigh = load<T>(inline.always(cellAt<T>(row, high)));
    store<T>(
      cell,
      <T>inline.always(update(load<T>(cell), toHigh, sizeOf(low), sizeOf(high), size, load<f64>(pair, 8))),
    );
  }
}

function mergeRows<T>(pair: usize, newSizes: usize): void {
  const low = load<u32>(pair);
  const high = load<u32>(pair, 4);
  const lowRow = rowAt<T>(low);
  const highRow = rowAt<T>(high);
  for (let column: u32 = 0; column < low; column++) {
    const at = column * sizeof<T>();
    const size = load<f64>(newSizes + column * 8);
    store<T>(
      lowRow + at,
      <T>(
        inline.always(
          update(
            load<T>(lowRow + at),
            load<T>(highRow + at),
            sizeOf(low),
            sizeOf(high),
            size,
            load<f64>(pair, 8),
          ),
        )
      ),
    );
  }
}

/** Of equally near neighbours, the first counts. */
function noteNearest<T>(row: u32, least: usize): void {
  const start = rowAt<T>(row);
  const lanes = <u32>(16 / sizeof<T>());
  let own = <T>Infinity;
  let owns = v128.splat<T>(own);
  for (let first: u32 = 0; first < row; first += lanes) {
    const bound = v128.pmax<T>(owns, v128.load(least + first * sizeof<T>()));
    if (!v128.any_true(v128.lt<T>(v128.load(start + first * sizeof<T>()), bound))) continue;
    for (let column = first; column < min(row, first + lanes); column++) {
      const distance = load<T>(start + column * sizeof<T>());
      if (distance < own) {
        own = distance;
        store<u32>(nearest + row * 4, column);
      }
      if (distance < load<T>(least + column * sizeof<T>())) {
        store<T>(least + column * sizeof<T>(), distance);
        store<u32>(nearest + column * 4, row);
      }
    }
    owns = v128.splat<T>(own);
  }
  store<T>(least + row * sizeof<T>(), own);
}

/** The `count` slots in `kept` become those from 0, and each learns its nearest. A row is overwritten only once it has been read. */
export function sweep<T>(
  pairs: usize,
  pairCount: u32,
  kept: usize,
  count: u32,
  newSizes: usize,
  least: usize,
): void {
  let pair = pairs;
  for (let row: u32 = 0; row < count; row++) {
    const slot = load<u32>(kept + row * 4);
    mergeColumns<T>(pairs, pair, slot);
    if (pair < pairs + pairCount * PAIR_BYTES && load<u32>(pair) === slot) {
      mergeColumns<T>(pairs, pair, load<u32>(pair, 4));
      mergeRows<T>(pair, newSizes);
      pair += PAIR_BYTES;
    }
    if (slot !== row) packRow<T>(rowAt<T>(slot), rowAt<T>(row), kept, row);
    noteNearest<T>(row, least);
  }
}

function packRow<T>(from: usize, to: usize, kept: usize, count: u32): void {
  let column: u32 = 0;
  for (; column + 4 <= count; column += 4, to += 4 * sizeof<T>(), kept += 16) {
    store<T>(to, load<T>(from + load<u32>(kept) * sizeof<T>()));
    store<T>(to, load<T>(from + load<u32>(kept, 4) * sizeof<T>()), sizeof<T>());
    store<T>(to, load<T>(from + load<u32>(kept, 8) * sizeof<T>()), 2 * sizeof<T>());
    store<T>(to, load<T>(from + load<u32>(kept, 12) * sizeof<T>()), 3 * sizeof<T>());
  }
  for (; column < count; column++, to += sizeof<T>(), kept += 4)
    store<T>(to, load<T>(from + load<u32>(kept) * sizeof<T>()));
}
