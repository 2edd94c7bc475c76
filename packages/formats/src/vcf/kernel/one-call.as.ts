// Reads a call byte by byte: one that does not fit four bytes, or is not the first field.
import { alleles, isVoid } from './alleles.as';
import { inDetail } from './planes.as';
import {
  addTo,
  callAt,
  counts,
  groupOfSample,
  heterozygotes,
  homozygotes,
  letters,
  marks,
  masked,
  SLOTS,
  tallies,
  UNLETTERED,
  UNPHASED,
} from './samples.as';
import { BAR, COLON, DOT, fieldOfCall, SLASH, SPACE, ZERO } from './scanning.as';

const MISSING = -1;
const FAULTY = -2;

let cursor: usize = 0;

/** Whether only spaces lie between here and the end of the field. */
function endsCall(start: usize): bool {
  let at = start;
  while (load<u8>(at) === SPACE) at++;
  return load<u8>(at) === COLON || load<u8>(at) < SPACE;
}

function isSeparator(at: usize): bool {
  return load<u8>(at) === BAR || load<u8>(at) === SLASH;
}

/** Reads the allele at the cursor, and moves past it. */
function nextAllele(sample: i32): i32 {
  const start = cursor;
  if (load<u8>(start) === DOT) {
    cursor++;
    return MISSING;
  }
  let allele = 0;
  for (; u32(load<u8>(cursor)) - ZERO <= 9 && allele < alleles; cursor++)
    allele = allele * 10 + load<u8>(cursor) - ZERO;
  if (cursor === start || allele >= alleles) return FAULTY;
  return isVoid(allele) || load<u8>(masked + sample) ? MISSING : allele;
}

function letterOf(allele: i32): u32 {
  return allele === MISSING ? DOT : ZERO + allele;
}

/** For a call with more than two alleles, or with allele 10 or higher. */
function countUnlettered(sample: i32, start: usize, ploidy: i32, unphased: bool): void {
  const group = groupOfSample(sample);
  let first = MISSING;
  let last = MISSING;
  cursor = start;
  for (let copy = 0; copy < ploidy; copy++, cursor++) {
    last = nextAllele(sample);
    if (copy === 0) first = last;
    if (last !== MISSING) addTo(counts, last, group, 1);
  }
  if (!inDetail) return;
  addTo(tallies, SLOTS, group, ploidy);
  addTo(tallies, UNLETTERED, group, 1);
  addTo(tallies, UNPHASED, group, i32(unphased));
  if (ploidy !== 2 || first === MISSING || last === MISSING) return;
  addTo(first === last ? homozygotes : heterozygotes, first, group, 1);
  if (first !== last) addTo(heterozygotes, last, group, 1);
}

/** Gives a sample its letters, or counts it at once. Says whether the call is well formed. GT is field `key`. */
export function readCall(sample: i32, key: i32): bool {
  store<u16>(letters + (sample << 1), 0);
  store<u16>(marks + (sample << 1), 0);
  if (groupOfSample(sample) < 0) return true;
  let start = fieldOfCall(callAt(sample), key);
  while (load<u8>(start) === SPACE) start++;
  if (endsCall(start)) {
    store<u16>(letters + (sample << 1), DOT);
    return true;
  }
  if (isSeparator(start)) start++;
  let ploidy = 0;
  let both: u32 = 0;
  let fits = true;
  let unphased = false;
  for (cursor = start; ; cursor++) {
    const allele = nextAllele(sample);
    if (allele === FAULTY) return false;
    fits = fits && allele < 10 && ploidy < 2;
    if (fits) both |= letterOf(allele) << (ploidy << 3);
    ploidy++;
    if (!isSeparator(cursor)) break;
    unphased = unphased || load<u8>(cursor) === SLASH;
  }
  if (!endsCall(cursor)) return false;
  if (!fits) countUnlettered(sample, start, ploidy, unphased);
  else {
    store<u16>(letters + (sample << 1), both);
    store<u16>(marks + (sample << 1), unphased ? SLASH : BAR);
  }
  return true;
}
