// Gotoh's recurrences on two profiles, within a band, four columns at a time. See costs.ts for the scores.
// Row i and column j stand for the first i columns of the first profile and the first j of the second.

const NONE: i32 = -(1 << 30);
// A cell's trace: which of its states is the best, and whether each kind of gap goes on from the cell before.
const ENDS_DOWN: i32 = 1;
const ENDS_ACROSS: i32 = 2;
const GOES_ON_DOWN: i32 = 4;
const GOES_ON_ACROSS: i32 = 8;

let size: usize = 0;
let first: usize = 0;
let firstPlane: usize = 0;
let second: usize = 0;
let secondPlane: usize = 0;
let scores: usize = 0;
let present: usize = 0;
let halfGap: f32 = 0;
let band: usize = 0;

/** To the nearest whole number, for values under 2²². */
function rounded(values: v128): v128 {
  const magic = f32x4.splat(12582912);
  return i32x4.sub(f32x4.add(values, magic), magic);
}

/** Moves the lanes up by one, and takes the last lane of `before` in. */
function shifted(before: v128, values: v128): v128 {
  return v128.shuffle<i32>(before, values, 3, 4, 5, 6);
}

function flag(mask: v128, bit: i32): v128 {
  return v128.and(mask, i32x4.splat(bit));
}

/** `scoresAt` is room for `codes` planes like the second profile's, and `presentAt` for 8 bytes a code. */
export function start(
  codes: usize,
  matrix: usize,
  gap: f32,
  firstAt: usize,
  rows: usize,
  secondAt: usize,
  columns: usize,
  bandAt: usize,
  scoresAt: usize,
  presentAt: usize,
): void {
  size = codes;
  first = firstAt;
  firstPlane = 4 * (rows + 1);
  second = secondAt;
  secondPlane = 4 * (columns + 1);
  scores = scoresAt;
  present = presentAt;
  halfGap = gap;
  band = bandAt;
  // What a vector writes past the end of a plane, the next plane writes over.
  for (let code: usize = 0; code < size; code++) {
    for (let at: usize = 0; at < secondPlane; at += 16) {
      let sum = f32x4.splat(0);
      for (let other: usize = 0; other < size; other++) {
        const score = v128.load32_splat(matrix + 4 * (code * size + other));
        sum = f32x4.add(sum, f32x4.mul(score, v128.load(second + other * secondPlane + at)));
      }
      v128.store(scores + code * secondPlane + at, sum);
    }
  }
}

/** Lists the codes in a column of the first profile, each as its plane of scores and its weight. Returns the list's end. */
function listCodes(row: usize): usize {
  let end = present;
  for (let code: usize = 0; code < size; code++) {
    const weight = load<f32>(first + code * firstPlane + 4 * row);
    if (weight === 0) continue;
    store<u32>(end, scores + code * secondPlane);
    store<f32>(end, weight, 4);
    end += 8;
  }
  return end;
}

/**
 * Fills the rows from `from` to before `to`. `best` and `down` hold the row before, and are NONE beyond its band;
 * `best` has a cell before its column 0. Each row's trace follows that of the last.
 */
export function fill(from: usize, to: usize, best: usize, down: usize, trace: usize): void {
  const none = i32x4.splat(NONE);
  const filledAt = second + size * secondPlane;
  const joinedAt = filledAt + secondPlane;
  const list = present;
  for (let row = from; row < to; row++) {
    const low = (<usize>load<u32>(band + row * 8)) << 2;
    const high = (<usize>load<u32>(band + row * 8, 4)) << 2;
    const listEnd = listCodes(row);
    const downCost = f32x4.splat(halfGap * load<f32>(first + size * firstPlane + 4 * row));
    const acrossCost = f32x4.splat(halfGap * load<f32>(first + (size + 1) * firstPlane + 4 * row));
    let above = v128.load32_splat(best + low - 4);
    store<i32>(best + low - 4, NONE);
    let lastClosed = none;
    let lastAcross = none;
    for (let at = low; at <= high; at += 16) {
      let sum = f32x4.splat(0);
      for (let item = list; item < listEnd; item += 8)
        sum = f32x4.add(sum, f32x4.mul(v128.load32_splat(item, 4), v128.load(<usize>load<u32>(item) + at)));
      const up = v128.load(best + at);
      const matched = i32x4.add(shifted(above, up), rounded(sum));
      above = up;

      const downEdge = rounded(f32x4.mul(downCost, v128.load(joinedAt + at)));
      const downOpened = i32x4.sub(up, downEdge);
      const downBefore = v128.load(down + at);
      const downNow = i32x4.max_s(downBefore, downOpened);
      const downClosed = i32x4.sub(downNow, downEdge);
      const closed = i32x4.max_s(matched, downClosed);

      // A gap costs nothing to lengthen, so its score along the row is a running maximum.
      const acrossEdge = rounded(f32x4.mul(acrossCost, v128.load(filledAt + at)));
      const acrossOpened = i32x4.sub(shifted(lastClosed, closed), acrossEdge);
      let across = i32x4.max_s(acrossOpened, v128.shuffle<i32>(acrossOpened, acrossOpened, 0, 0, 1, 2));
      across = i32x4.max_s(across, v128.shuffle<i32>(across, across, 0, 1, 0, 1));
      across = i32x4.max_s(across, v128.shuffle<i32>(lastAcross, lastAcross, 3, 3, 3, 3));
      const acrossClosed = i32x4.sub(across, acrossEdge);
      lastClosed = closed;
      lastAcross = across;

      v128.store(best + at, i32x4.max_s(closed, acrossClosed));
      v128.store(down + at, downNow);
      const flags = v128.or(
        v128.or(
          flag(i32x4.gt_s(downClosed, matched), ENDS_DOWN),
          flag(i32x4.gt_s(acrossClosed, closed), ENDS_ACROSS),
        ),
        v128.or(
          flag(i32x4.gt_s(downNow, downOpened), GOES_ON_DOWN),
          flag(i32x4.gt_s(across, acrossOpened), GOES_ON_ACROSS),
        ),
      );
      const halves = i16x8.narrow_i32x4_s(flags, flags);
      v128.store32_lane(trace + ((at - low) >> 2), i8x16.narrow_i16x8_s(halves, halves), 0);
    }
    v128.store(best + high, none, 4);
    v128.store(down + high, none, 4);
    trace += ((high - low) >> 2) + 1;
  }
}
