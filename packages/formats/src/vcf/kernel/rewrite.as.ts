// Writes a line again with other samples, or with its masked genotypes missing.
import { callAt, masked, samples } from './samples.as';
import { COLON, DOT, fieldEnd, fieldOfCall, SPACE, TAB, ZERO } from './scanning.as';

/** It may write fifteen bytes too many. */
function copy(to: usize, from: usize, end: usize): usize {
  for (let at: usize = 0; from + at < end; at += 16) v128.store(to + at, v128.load(from + at));
  return to + end - from;
}

/** Each allele becomes a dot, so ploidy and phase are kept. */
function copyMasked(start: usize, from: usize, end: usize, genotypeKey: i32): usize {
  let at = fieldOfCall(from, genotypeKey);
  let to = copy(start, from, at);
  for (let inNumber = false; at < end && load<u8>(at) !== COLON; at++) {
    const isDigit = u32(load<u8>(at)) - ZERO <= 9;
    if (!isDigit || !inNumber) store<u8>(to++, isDigit ? DOT : load<u8>(at));
    inNumber = isDigit;
  }
  return copy(to, at, end);
}

/** Writes a tab and a column for each sample in `order`. With `fixedFrom`, calls lie four bytes apart from there. */
export function writeCalls(
  start: usize,
  order: usize,
  count: i32,
  fixedFrom: usize,
  genotypeKey: i32,
): usize {
  let to = start;
  for (let index = 0; index < count; index++) {
    const sample = load<i32>(order + (index << 2));
    if (fixedFrom) {
      store<u32>(to, load<u32>(fixedFrom - 1 + (sample << 2)));
      to += 4;
      continue;
    }
    const from = callAt(sample);
    let end = sample + 1 < samples ? callAt(sample + 1) - 1 : fieldEnd(from);
    while (end > from && load<u8>(end - 1) < SPACE) end--;
    store<u8>(to++, TAB);
    to = load<u8>(masked + sample) ? copyMasked(to, from, end, genotypeKey) : copy(to, from, end);
  }
  return to;
}
