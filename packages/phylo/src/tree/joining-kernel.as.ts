// Neighbour joining on a lower triangle, with most of the search pruned.
//
// The pair to join has the least d(i,j) − u(i) − u(j), where u is a row's sum over (clusters − 2). Each row keeps
// the least d(i,j) − u(j) that it had when it was last searched. Since then no u has risen by more than
// the growth of `drift`, the running total of each step's largest rise. That bounds the row from below,
// and a row whose bound is no better than the best pair so far is not searched. The result is exact.

let distances: usize = 0;
/** For BIONJ, how far the triangle of variances lies from that of distances; else 0. */
let toVariances: usize = 0;
let sums: usize = 0;
let means: usize = 0; // u
/** By row: the least d(i,j) − u(j), plus the drift at the time. */
let floors: usize = 0;
let drift: f64 = 0;
let clusters: i32 = 0;

function rowAt(row: i32): usize {
  return distances + ((usize(row) * usize(row - 1)) << 2);
}

function cellAt(first: i32, second: i32): usize {
  return rowAt(max(first, second)) + (min(first, second) << 3);
}

function get(array: usize, index: i32): f64 {
  return load<f64>(array + (index << 3));
}

function set(array: usize, index: i32, value: f64): void {
  store<f64>(array + (index << 3), value);
}

/** `workspace` holds three zeroes a row. The distances are overwritten. With room for variances, it is BIONJ. */
export function start(distancesAt: usize, count: i32, workspace: usize, variancesAt: usize): void {
  distances = distancesAt;
  drift = 0;
  toVariances = variancesAt ? variancesAt - distancesAt : 0;
  if (variancesAt) memory.copy(variancesAt, distancesAt, rowAt(count) - distancesAt);
  clusters = count;
  sums = workspace;
  means = sums + (count << 3);
  floors = means + (count << 3);
  for (let row = 1; row < count; row++) {
    let sum: f64 = 0;
    for (let column = 0; column < row; column++) {
      const distance = get(rowAt(row), column);
      sum += distance;
      set(sums, column, get(sums, column) + distance);
    }
    set(sums, row, sum);
  }
  for (let row = 0; row < count; row++) {
    set(means, row, get(sums, row) / (count - 2));
    set(floors, row, -Infinity);
  }
}

/** The row's least d(i,j) − u(j). */
function searchRow(row: i32): f64 {
  const cells = rowAt(row);
  const u = means;
  const paired: usize = (row & ~3) << 3;
  let even = f64x2.splat(Infinity);
  let odd = even;
  for (let at: usize = 0; at < paired; at += 32) {
    even = f64x2.pmin(even, f64x2.sub(v128.load(cells + at), v128.load(u + at)));
    odd = f64x2.pmin(odd, f64x2.sub(v128.load(cells + at, 16), v128.load(u + at, 16)));
  }
  even = f64x2.pmin(even, odd);
  let least = min(f64x2.extract_lane(even, 0), f64x2.extract_lane(even, 1));
  for (let column = row & ~3; column < row; column++) least = min(least, get(cells, column) - get(u, column));
  set(floors, row, least + drift);
  return least;
}

function bound(row: i32): f64 {
  return get(floors, row) - drift - get(means, row);
}

/** The row that holds the pair to join. */
function bestRow(): i32 {
  // The most promising row first, so that the best so far is good from the start.
  let best = 1;
  let lowest = Infinity;
  for (let row = 1; row < clusters; row++) {
    if (get(floors, row) === -Infinity) searchRow(row);
    if (bound(row) >= lowest) continue;
    lowest = bound(row);
    best = row;
  }
  const first = best;
  lowest = searchRow(first) - get(means, first);
  for (let row = 1; row < clusters; row++) {
    if (row === first || bound(row) >= lowest) continue;
    const criterion = searchRow(row) - get(means, row);
    if (criterion >= lowest) continue;
    lowest = criterion;
    best = row;
  }
  return best;
}

function bestColumn(row: i32): i32 {
  const least = searchRow(row);
  let column = 0;
  while (column < row - 1 && get(rowAt(row), column) - get(means, column) !== least) column++;
  return column;
}

/** A slot has a new cluster: its own row must be searched, and the later rows have a new cell. */
function admit(slot: i32): void {
  set(floors, slot, -Infinity);
  const offset = drift - get(means, slot);
  for (let row = slot + 1; row < clusters; row++) {
    const floor = get(rowAt(row), slot) + offset;
    if (floor < get(floors, row)) set(floors, row, floor);
  }
}

function varianceOf(first: i32, second: i32): f64 {
  return load<f64>(cellAt(first, second) + toVariances);
}

/** BIONJ's weight for `high` (Gascuel 1997), which makes the new distances vary least. Also merges the variances. */
function mergeVariances(high: i32, low: i32): f64 {
  const between = varianceOf(high, low);
  let excess: f64 = 0;
  for (let other = 0; other < clusters; other++) {
    if (other !== high && other !== low) excess += varianceOf(other, low) - varianceOf(other, high);
  }
  const weight =
    between === 0 ? 0.5 : max<f64>(0, min<f64>(1, 0.5 + excess / (2 * f64(clusters - 2) * between)));
  for (let other = 0; other < clusters; other++) {
    if (other === high || other === low) continue;
    const mixed = weight * varianceOf(other, high) + (1 - weight) * varianceOf(other, low);
    store<f64>(cellAt(other, low) + toVariances, mixed - weight * (1 - weight) * between);
  }
  return weight;
}

/** The joined cluster takes the slot `low`, and the last cluster moves to `high`. */
function merge(high: i32, low: i32, between: f64, toHigh: f64): void {
  const weight = toVariances ? mergeVariances(high, low) : 0.5;
  const branches = weight * toHigh + (1 - weight) * (between - toHigh);
  const last = --clusters;
  const scale = 1 / f64(clusters - 2);
  let joinedSum: f64 = 0;
  let rise = -Infinity;
  for (let other = 0; other <= last; other++) {
    if (other === high || other === low) continue;
    const fromHigh = load<f64>(cellAt(other, high));
    const fromLow = load<f64>(cellAt(other, low));
    const both = fromHigh + fromLow;
    const distance = toVariances
      ? weight * fromHigh + (1 - weight) * fromLow - branches
      : (both - between) / 2;
    store<f64>(cellAt(other, low), distance);
    joinedSum += distance;
    const sum = get(sums, other) - both + distance;
    if (sum * scale - get(means, other) > rise) rise = sum * scale - get(means, other);
    set(sums, other, sum);
    set(means, other, sum * scale);
  }
  drift += rise;
  set(sums, low, joinedSum);
  set(means, low, joinedSum * scale);
  if (high < last) {
    for (let other = 0; other < last; other++) {
      if (other === high) continue;
      store<f64>(cellAt(other, high), get(rowAt(last), other));
      if (toVariances) store<f64>(cellAt(other, high) + toVariances, varianceOf(last, other));
    }
    set(sums, high, get(sums, last));
    set(means, high, get(means, last));
    admit(high);
  }
  admit(low);
}

/** Joins one pair of four or more clusters. Writes its two slots, higher first, and their branch lengths. */
export function join(result: usize): void {
  const high = bestRow();
  const low = bestColumn(high);
  const between = get(rowAt(high), low);
  const toHigh = (between + get(means, high) - get(means, low)) / 2;
  set(result, 0, high);
  set(result, 1, low);
  set(result, 2, toHigh);
  set(result, 3, between - toHigh);
  merge(high, low, between, toHigh);
}
