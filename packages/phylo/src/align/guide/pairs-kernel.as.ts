// Compares two rows of bytes. Their length is a multiple of 16.

function total(sums: v128): u32 {
  return (
    i32x4.extract_lane(sums, 0) +
    i32x4.extract_lane(sums, 1) +
    i32x4.extract_lane(sums, 2) +
    i32x4.extract_lane(sums, 3)
  );
}

function widened(bytes: v128): v128 {
  return i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(bytes));
}

/** For rows of word counts: the words that the two have in common. */
export function sharedWords(first: usize, second: usize, length: usize): u32 {
  let sums = i32x4.splat(0);
  for (let at: usize = 0; at < length; at += 16)
    sums = i32x4.add(sums, widened(i8x16.min_u(v128.load(first + at), v128.load(second + at))));
  return total(sums);
}

/** For aligned rows: the share that differs of the columns where both have a code below `letters`; 1 if there are none. */
export function differingShare(first: usize, second: usize, length: usize, letters: u8): f64 {
  const limit = i8x16.splat(letters);
  let compared = i32x4.splat(0);
  let differing = compared;
  // A byte can count 255 vectors.
  for (let start: usize = 0; start < length; start += 255 * 16) {
    const end = min(length, start + 255 * 16);
    let known = i8x16.splat(0);
    let unequal = known;
    for (let at = start; at < end; at += 16) {
      const one = v128.load(first + at);
      const other = v128.load(second + at);
      const both = i8x16.lt_u(i8x16.max_u(one, other), limit);
      known = i8x16.sub(known, both);
      unequal = i8x16.sub(unequal, v128.andnot(both, i8x16.eq(one, other)));
    }
    compared = i32x4.add(compared, widened(known));
    differing = i32x4.add(differing, widened(unequal));
  }
  return total(compared) === 0 ? 1 : <f64>total(differing) / <f64>total(compared);
}
