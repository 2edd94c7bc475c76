// Sums over all alignments of two sequences, and the best path through a matrix of scores.
// A vector's two lanes are the short and the long kind of gap. See posteriors.ts for the model.

/** Keeps sums away from the subnormal numbers, which are slow. */
const FLOOR: f64 = 1e-250;

function laneSum(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

/**
 * For each pair of places, the weight of all ways to align what lies before both, as `sums` times 2 to the power in
 * the row's `exponents`. `model` has two weights to open a gap, two to lengthen it, and the same for an overhang.
 * `work` is room for 16 bytes a column.
 */
export function sumBefore(
  first: usize,
  rows: usize,
  second: usize,
  columns: usize,
  odds: usize,
  size: usize,
  model: usize,
  sums: usize,
  exponents: usize,
  work: usize,
): void {
  const open = v128.load(model);
  const lengthen = v128.load(model, 16);
  const overhangOn = load<f64>(model, 40);
  let overhang = load<f64>(model, 32);
  store<f64>(sums, 1);
  for (let column: usize = 1; column < columns; column++) {
    store<f64>(sums + 8 * column, overhang);
    overhang = overhang * overhangOn + FLOOR;
  }
  memory.fill(work, 0, 16 * columns);
  overhang = load<f64>(model, 32);
  let exponent: i32 = 0;
  let largest: f64 = 1;
  store<i32>(exponents, 0);
  for (let row: usize = 1; row < rows; row++) {
    const shift = <i32>(reinterpret<u64>(largest) >> 52) - 1023;
    const scale = reinterpret<f64>((<u64>(1023 - shift)) << 52);
    const scales = f64x2.splat(scale);
    exponent += shift;
    store<i32>(exponents + 4 * row, exponent);
    const own = odds + 8 * size * <usize>load<u8>(first + row - 1);
    const above = sums + 8 * columns * (row - 1);
    const here = above + 8 * columns;
    overhang *= scale;
    store<f64>(here, overhang);
    let most = f64x2.splat(overhang);
    overhang = overhang * overhangOn + FLOOR;
    let across = f64x2.splat(0);
    for (let column: usize = 0; column + 1 < columns; column++) {
      const matched =
        load<f64>(above + 8 * column) * scale * load<f64>(own + 8 * <usize>load<u8>(second + column)) + FLOOR;
      const down = f64x2.mul(v128.load(work + 16 * column), scales);
      const sum = matched + laneSum(f64x2.add(down, across));
      store<f64>(here + 8 * column, sum, 8);
      most = f64x2.pmax(most, f64x2.splat(sum));
      const opened = f64x2.mul(f64x2.splat(matched), open);
      v128.store(work + 16 * column, f64x2.add(f64x2.mul(down, lengthen), opened));
      across = f64x2.add(f64x2.mul(across, lengthen), opened);
    }
    largest = f64x2.extract_lane(most, 0);
  }
}

/**
 * Lists the columns of a row whose probability is at least `least`, as pairs of i32 and f32, and returns how many.
 * `after` is the row's sums for the reversed sequences.
 */
export function listLikely(
  before: usize,
  after: usize,
  second: usize,
  columns: usize,
  odds: usize,
  factor: f64,
  least: f64,
  list: usize,
): u32 {
  let count: u32 = 0;
  for (let column: usize = 0; column < columns; column++) {
    const probability =
      load<f64>(before + 8 * column) *
      factor *
      load<f64>(after + 8 * (columns - 1 - column)) *
      load<f64>(odds + 8 * <usize>load<u8>(second + column));
    if (!(probability >= least)) continue;
    store<u32>(list + 8 * count, column);
    store<f32>(list + 8 * count, <f32>min(probability, 1), 4);
    count++;
  }
  return count;
}

/**
 * Turns scores, none negative, into the best sum of a path to each cell, with gaps free.
 * Row 0 and column 0 are zero, and `stride` is a multiple of 4 cells.
 */
export function accumulate(cells: usize, rows: usize, stride: usize): void {
  for (let row: usize = 1; row <= rows; row++) {
    const here = cells + 4 * stride * row;
    let above = f32x4.splat(0);
    let last = above;
    for (let at = here; at < here + 4 * stride; at += 16) {
      const up = v128.load(at - 4 * stride);
      let best = f32x4.pmax(up, f32x4.add(v128.shuffle<f32>(above, up, 3, 4, 5, 6), v128.load(at)));
      best = f32x4.pmax(best, v128.shuffle<f32>(best, best, 0, 0, 1, 2));
      best = f32x4.pmax(best, v128.shuffle<f32>(best, best, 0, 1, 0, 1));
      last = f32x4.pmax(best, v128.shuffle<f32>(last, last, 3, 3, 3, 3));
      above = up;
      v128.store(at, last);
    }
  }
}
