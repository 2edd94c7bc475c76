// The clusters that are left. Each has a slot, which is a row and a column of the triangle.

const SINGLE = 0;
const COMPLETE = 1;
const AVERAGE = 2;
const WEIGHTED = 3;
const WARD = 4;

export let triangle: usize = 0;
/** By slot: the items in it as f64, and its nearest neighbour as i32. */
export let sizes: usize = 0;
export let nearest: usize = 0;
let linkage = SINGLE;

/** Ward's method works on squares. */
export function begin<T>(distances: usize, count: u32, method: i32, sizesAt: usize, nearestAt: usize): void {
  triangle = distances;
  linkage = method;
  sizes = sizesAt;
  nearest = nearestAt;
  for (let at = triangle, end = rowAt<T>(count); method === WARD && at < end; at += sizeof<T>())
    store<T>(at, load<T>(at) * load<T>(at));
}

export function rowAt<T>(row: u32): usize {
  return triangle + <usize>((row * (row - 1)) >> 1) * sizeof<T>();
}

export function cellAt<T>(first: u32, second: u32): usize {
  return inline.always(rowAt<T>(max(first, second))) + <usize>min(first, second) * sizeof<T>();
}

export function sizeOf(slot: u32): f64 {
  return load<f64>(sizes + slot * 8);
}

/**
 * Lance and Williams's distance from a cluster of `size` to the union of a and b, which are `between` apart.
 * It is never less than the nearer of the two, even by rounding: a merge brings no cluster closer.
 */
export function update(toA: f64, toB: f64, sizeA: f64, sizeB: f64, size: f64, between: f64): f64 {
  if (linkage === AVERAGE) return toA + (sizeB / (sizeA + sizeB)) * (toB - toA);
  if (linkage === WEIGHTED) return toA + 0.5 * (toB - toA);
  if (linkage === COMPLETE) return higher(toA, toB);
  const nearer = -higher(-toA, -toB);
  if (linkage === SINGLE) return nearer;
  return higher(
    nearer,
    ((sizeA + size) * toA + (sizeB + size) * toB - size * between) / (sizeA + sizeB + size),
  );
}

/** Without a branch, and without `max`'s care for NaN. */
function higher(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}
