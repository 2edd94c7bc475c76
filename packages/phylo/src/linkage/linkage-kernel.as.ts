// The inner loops of agglomerative clustering, on a triangle of f32 or of f64.
import { begin, cellAt, sizeOf, update } from './clusters.as';
import { sweep } from './sweep.as';

let isSingle = false;

function findNearest<T>(slots: usize, count: u32, slot: u32): u32 {
  let least = <T>Infinity;
  let found: u32 = 0;
  for (let at: u32 = 0; at < count; at++) {
    const other = load<u32>(slots + at * 4);
    if (other === slot) continue;
    const distance = load<T>(inline.always(cellAt<T>(slot, other)));
    if (distance < least) {
      least = distance;
      found = other;
    }
  }
  return found;
}

function mergeOne<T>(slots: usize, count: u32, kept: u32, gone: u32): void {
  const between = load<T>(cellAt<T>(kept, gone));
  for (let at: u32 = 0; at < count; at++) {
    const other = load<u32>(slots + at * 4);
    if (other === kept || other === gone) continue;
    const cell = inline.always(cellAt<T>(kept, other));
    const toGone = load<T>(inline.always(cellAt<T>(gone, other)));
    store<T>(
      cell,
      <T>inline.always(update(load<T>(cell), toGone, sizeOf(kept), sizeOf(gone), sizeOf(other), between)),
    );
  }
}

export function start(
  distances: usize,
  bytesEach: u32,
  count: u32,
  linkage: i32,
  sizes: usize,
  nearest: usize,
): void {
  isSingle = bytesEach === 4;
  if (isSingle) begin<f32>(distances, count, linkage, sizes, nearest);
  else begin<f64>(distances, count, linkage, sizes, nearest);
}

export function mergePairs(
  pairs: usize,
  pairCount: u32,
  kept: usize,
  count: u32,
  newSizes: usize,
  least: usize,
): void {
  if (isSingle) sweep<f32>(pairs, pairCount, kept, count, newSizes, least);
  else sweep<f64>(pairs, pairCount, kept, count, newSizes, least);
}

export function nearestTo(slots: usize, count: u32, slot: u32): u32 {
  return isSingle ? findNearest<f32>(slots, count, slot) : findNearest<f64>(slots, count, slot);
}

export function merge(slots: usize, count: u32, kept: u32, gone: u32): void {
  if (isSingle) mergeOne<f32>(slots, count, kept, gone);
  else mergeOne<f64>(slots, count, kept, gone);
}
