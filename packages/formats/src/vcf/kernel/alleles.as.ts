// Reads REF and ALT.
import { COMMA, DOT } from './scanning.as';

// An allele's kind, as in `site.ts`. That of a single base is its upper-case letter.
const VOID = 0;
const SEQUENCE = 1;
const SYMBOLIC = 2;

export const MALFORMED = -1;
export const TOO_MANY = -2;

export let alleles: i32 = 0;
/** Whether each allele is one base or void. */
export let singleBases = false;

let kinds: usize = 0; // a byte by allele
let lengths: usize = 0; // i32 by allele
let mostAlleles: i32 = 0;

export function prepareAlleles(kindsAt: usize, lengthsAt: usize, most: i32): void {
  kinds = kindsAt;
  lengths = lengthsAt;
  mostAlleles = most;
}

/** The calls of a void allele (`*`, `<*>` or `<NON_REF>`) are missing. */
export function isVoid(allele: i32): bool {
  return load<u8>(kinds + allele) === VOID;
}

function kindOf(start: usize, length: usize): u32 {
  const first = u32(load<u8>(start));
  if (length === 1 && first === 42) return VOID; // *
  if (length === 3 && (load<u32>(start) & 0xffffff) === 0x3e2a3c) return VOID; // <*>
  if (length === 9 && load<u32>(start) === 0x4e4f4e3c && load<u32>(start, 4) === 0x4645525f) return VOID; // <NON_REF>
  for (let at = start; at < start + length; at++) if ((u32(load<u8>(at)) | 32) - 97 >= 26) return SYMBOLIC;
  return length === 1 ? first & ~32 : SEQUENCE;
}

/** False if it is empty, or has a space or a quote at either end, as a spreadsheet leaves it. */
function addAllele(start: usize, end: usize): bool {
  if (start === end || load<u8>(start) <= 34 || load<u8>(end - 1) <= 34) return false;
  const kind = kindOf(start, end - start);
  store<u8>(kinds + alleles, kind);
  store<i32>(lengths + (alleles << 2), end - start);
  if (kind === SEQUENCE || kind === SYMBOLIC || (kind === VOID && alleles === 0)) singleBases = false;
  alleles++;
  return true;
}

/** Returns the number of alleles, or a fault. */
export function readAlleles(ref: usize, alt: usize, altEnd: usize): i32 {
  alleles = 0;
  singleBases = true;
  if (!addAllele(ref, alt - 1)) return MALFORMED;
  if (altEnd - alt === 1 && load<u8>(alt) === DOT) return 1;
  let start = alt;
  do {
    let end = start;
    while (end < altEnd && load<u8>(end) !== COMMA) end++;
    if (alleles === mostAlleles) return TOO_MANY;
    if (!addAllele(start, end)) return MALFORMED;
    start = end + 1;
  } while (start < altEnd);
  return alleles;
}
