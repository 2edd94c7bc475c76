// Reads one VCF line straight from its bytes. `record-reader.ts` lays out the memory and calls it.
import {
  callAt,
  countAnyCalls,
  countFixedCalls,
  faultySample,
  findCalls,
  lineEnd,
  startSite,
} from './calls.as';
import { COLON, COMMA, DOT, fieldEnd, isBlank, LINE_FEED, nextLineFeed, TAB, ZERO } from './scanning.as';

export { crc32, crcWorkspaceBytes, prepareCrc } from '../compression/crc32.as';
export { prepareCalls } from './calls.as';

// The outcomes of `readLine`, as in `record-faults.ts`.
const RECORD = 0;
const BLANK = 1;
const COMMENT = 2;
const WRONG_COLUMNS = 3;
const BAD_POSITION = 4;
const BAD_ALLELES = 5;
const BAD_GENOTYPE = 6;
const NO_CONTIG = 7;

// Byte offsets of the fields that `readLine` fills in.
const POSITION = 0;
const NEXT_LINE = 8;
const CONTIG_END = 12;
const NEW_CONTIG = 16;
const ALLELES = 20;
const SAMPLE = 24;

const MAX_ALLELES = 64;
const REMEMBERED_CONTIG_BYTES: usize = 255;
const rememberedContig = memory.data(256);
let rememberedLength: usize = 0;

let fields: usize = 0;
let samples: i32 = 0;
let counting = false;
/** A bit for each allele whose calls are missing: `*`, `<*>` and `<NON_REF>`. */
let voidAlleles: u64 = 0;

export function prepareRecords(fieldsAt: usize, sampleCount: i32, countAlleles: bool): void {
  fields = fieldsAt;
  samples = sampleCount;
  counting = countAlleles;
}

function isNewContig(start: usize, end: usize): bool {
  const length = end - start;
  if (length === rememberedLength && memory.compare(start, rememberedContig, length) === 0) return false;
  rememberedLength = length <= REMEMBERED_CONTIG_BYTES ? length : 0;
  memory.copy(rememberedContig, start, rememberedLength);
  return true;
}

/** −1 unless the field is all digits. */
function readPosition(start: usize, end: usize): f64 {
  if (start === end || end - start > 15) return -1;
  let position: i64 = 0;
  for (let at = start; at < end; at++) {
    const digit = u32(load<u8>(at)) - ZERO;
    if (digit > 9) return -1;
    position = position * 10 + digit;
  }
  return f64(position);
}

function isLetter(byte: u32): bool {
  return (byte | 32) - 97 < 26;
}

function isVoid(start: usize, length: usize): bool {
  if (length === 1) return load<u8>(start) === 42; // *
  if (length === 3) return (load<u32>(start) & 0xffffff) === 0x3e2a3c; // <*>
  return length === 9 && load<u32>(start) === 0x4e4f4e3c && load<u32>(start, 4) === 0x4645525f; // <NON_REF>
}

/** Empty, or with a space or a quote at either end, as a spreadsheet leaves it. */
function isMangled(start: usize, end: usize): bool {
  return start === end || load<u8>(start) <= 34 || load<u8>(end - 1) <= 34;
}

/** The number of alleles if each is one base or void, 0 if not, and −1 if the fields are malformed. */
function readAlleles(ref: usize, alt: usize, altEnd: usize): i32 {
  voidAlleles = 0;
  if (isMangled(ref, alt - 1) || isMangled(alt, altEnd)) return -1;
  if (alt - ref !== 2 || !isLetter(load<u8>(ref))) return 0;
  if (altEnd - alt === 1 && load<u8>(alt) === DOT) return 1;
  let alleles = 1;
  for (let start = alt; start < altEnd; alleles++) {
    let end = start;
    while (end < altEnd && load<u8>(end) !== COMMA) end++;
    if (isMangled(start, end) || alleles === MAX_ALLELES) return -1;
    if (isVoid(start, end - start)) voidAlleles |= u64(1) << alleles;
    else if (end - start !== 1 || !isLetter(load<u8>(start))) return 0;
    start = end + 1;
  }
  return alleles;
}

/** Which of FORMAT's keys is GT, or −1. */
function genotypeKey(start: usize, end: usize): i32 {
  for (let key = 0, at = start; at < end; key++, at++) {
    const keyStart = at;
    while (at < end && load<u8>(at) !== COLON) at++;
    if (at - keyStart === 2 && load<u16>(keyStart) === 0x5447) return key;
  }
  return -1;
}

function finish(outcome: i32, lineFeed: usize): i32 {
  store<u32>(fields + NEXT_LINE, lineFeed + 1);
  return outcome;
}

function fail(outcome: i32, start: usize): i32 {
  const lineFeed = nextLineFeed(start);
  return finish(isBlank(start, lineFeed) ? BLANK : outcome, lineFeed);
}

/** `tab` is the one after FORMAT. */
function readCalls(format: usize, tab: usize, alleles: i32, limit: usize): i32 {
  const key = alleles > 0 ? genotypeKey(format, tab) : -1;
  if (key >= 0) {
    startSite(alleles, voidAlleles);
    store<i32>(fields + ALLELES, alleles);
    if (tab - format === 2 && countFixedCalls(tab + 1, limit)) return finish(RECORD, lineEnd());
  }
  const found = findCalls(tab);
  const lineFeed = lineEnd();
  if (found < samples || (found > samples && !isBlank(callAt(samples), lineFeed))) {
    return finish(WRONG_COLUMNS, lineFeed);
  }
  if (key < 0) return finish(RECORD, lineFeed);
  if (!countAnyCalls(key)) {
    store<i32>(fields + SAMPLE, faultySample());
    return finish(BAD_GENOTYPE, lineFeed);
  }
  return finish(RECORD, lineFeed);
}

/** Reads the line at `start`. The text before `limit` is whole lines. */
export function readLine(start: usize, limit: usize): i32 {
  // A byte-order mark may start any line of files that were joined end to end.
  const marked = (load<u32>(start) & 0xffffff) === 0xbfbbef;
  if (load<u8>(marked ? start + 3 : start) === 35) return finish(COMMENT, nextLineFeed(start)); // #

  let field = start;
  let end = start - 1;
  let contigEnd: usize = 0;
  let ref: usize = 0;
  let alleles = 0;
  let outcome = RECORD;
  for (let column = 0, columns = samples > 0 ? 9 : 8; column < columns; column++) {
    if (column > 0 && load<u8>(end) !== TAB) return fail(WRONG_COLUMNS, start);
    field = end + 1;
    end = fieldEnd(field);
    if (column === 0) contigEnd = end;
    else if (column === 3) ref = field;
    else if (column === 4 && counting) alleles = readAlleles(ref, field, end);
    else if (column === 1) {
      const position = readPosition(field, end);
      store<f64>(fields + POSITION, position);
      if (position < 0) outcome = BAD_POSITION;
    }
  }
  if (contigEnd === start) return fail(NO_CONTIG, start);
  if (outcome !== RECORD) return fail(outcome, start);
  if (alleles < 0) return fail(BAD_ALLELES, start);
  store<u32>(fields + CONTIG_END, contigEnd);
  store<i32>(fields + NEW_CONTIG, isNewContig(start, contigEnd));
  store<i32>(fields + ALLELES, 0);

  if (samples > 0) {
    return load<u8>(end) === TAB ? readCalls(field, end, alleles, limit) : fail(WRONG_COLUMNS, start);
  }
  // With no samples there may still be a FORMAT column.
  if (load<u8>(end) !== LINE_FEED) end = fieldEnd(end + 1);
  const lineFeed = nextLineFeed(end);
  return finish(isBlank(end, lineFeed) ? RECORD : WRONG_COLUMNS, lineFeed);
}
