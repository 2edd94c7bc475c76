// Reads one VCF line straight from its bytes. `record-reader.ts` lays out the memory and calls it.
import { MALFORMED, readAlleles, singleBases, TOO_MANY } from './alleles.as';
import { findCalls, lineFeed, readAnyCalls, readFixedCalls } from './calls.as';
import { clearDepths, hasEmptyReference, maskedCalls, readDepths, totalDepth } from './depths.as';
import { clearCounts, countLetters } from './planes.as';
import { writeCalls } from './rewrite.as';
import { callAt, samples } from './samples.as';
import { COLON, fieldEnd, isBlank, LINE_FEED, nextLineFeed, TAB, ZERO } from './scanning.as';

export { crc32, crcWorkspaceBytes, prepareCrc } from '../../compression/crc32.as';
export { inflate, prepareInflate } from '../../compression/inflate.as';
export { endOfLines } from './scanning.as';
export { prepareAlleles } from './alleles.as';
export { prepareLimits } from './depths.as';
export { setDetail } from './planes.as';
export { prepareCalls, prepareCounts, prepareGroups } from './samples.as';

// The outcomes of `readLine`, as in `record-faults.ts`.
const RECORD = 0;
const BLANK = 1;
const COMMENT = 2;
const WRONG_COLUMNS = 3;
const BAD_POSITION = 4;
const BAD_ALLELES = 5;
const BAD_GENOTYPE = 6;
const TOO_MANY_ALLELES = 7;
const NO_CONTIG = 8;

// Byte offsets of the fields that `readLine` fills in, as in `site.ts`.
const POSITION = 0;
const TOTAL_DEPTH = 8;
const NEXT_LINE = 16;
const NEW_CONTIG = 20;
const ALLELES = 24;
const SINGLE_BASES = 28;
const COUNTED = 32;
const SAMPLE = 36;
const MASKED_CALLS = 40;
const EMPTY_REFERENCE = 44;
const COLUMNS = 48;

// How much is read, as in `batch.ts`.
const READS_ALLELES = 1;
const READS_BASE_CALLS = 2;
const READS_ALL_CALLS = 3;

const GT: u16 = 0x5447;
const DP: u16 = 0x5044;
const GQ: u16 = 0x5147;

const REMEMBERED_CONTIG_BYTES: usize = 255;
const rememberedContig = memory.data(256);
let rememberedLength: usize = 0;

let fields: usize = 0;
let reads = 0;
let genotypeKey = -1;
let fixedFrom: usize = 0;

export function prepareRecords(fieldsAt: usize, howMuch: i32): void {
  fields = fieldsAt;
  reads = howMuch;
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

/** Which of FORMAT's keys has these two letters, or −1. */
function keyOf(name: u16, start: usize, end: usize): i32 {
  for (let key = 0, at = start; at < end; key++, at++) {
    const keyStart = at;
    while (at < end && load<u8>(at) !== COLON) at++;
    if (at - keyStart === 2 && load<u16>(keyStart) === name) return key;
  }
  return -1;
}

function finish(outcome: i32, end: usize): i32 {
  store<u32>(fields + NEXT_LINE, end + 1);
  store<f64>(fields + TOTAL_DEPTH, totalDepth);
  store<i32>(fields + MASKED_CALLS, maskedCalls);
  store<i32>(fields + EMPTY_REFERENCE, hasEmptyReference);
  return outcome;
}

function fail(outcome: i32, start: usize): i32 {
  const end = nextLineFeed(start);
  return finish(isBlank(start, end) ? BLANK : outcome, end);
}

/** `tab` is the one after FORMAT. */
function readCalls(format: usize, tab: usize, limit: usize, withDepths: bool): i32 {
  const isWanted = reads === READS_ALL_CALLS || (reads === READS_BASE_CALLS && singleBases);
  genotypeKey = isWanted ? keyOf(GT, format, tab) : -1;
  if (genotypeKey >= 0) clearCounts();
  fixedFrom = genotypeKey >= 0 && tab - format === 2 && readFixedCalls(tab + 1, limit) ? tab + 1 : 0;
  if (!fixedFrom) {
    const found = findCalls(tab);
    if (found < samples || (found > samples && !isBlank(callAt(samples), lineFeed)))
      return finish(WRONG_COLUMNS, lineFeed);
    if (isWanted && withDepths) readDepths(genotypeKey, keyOf(DP, format, tab), keyOf(GQ, format, tab));
    if (genotypeKey < 0) return finish(RECORD, lineFeed);
    const faulty = readAnyCalls(genotypeKey);
    store<i32>(fields + SAMPLE, faulty);
    if (faulty >= 0) return finish(BAD_GENOTYPE, lineFeed);
  }
  countLetters();
  store<i32>(fields + COUNTED, 1);
  return finish(RECORD, lineFeed);
}

/** Writes the chosen samples' columns of the last line at `to`, and returns where they end. */
export function rewriteCalls(to: usize, order: usize, count: i32): usize {
  return writeCalls(to, order, count, fixedFrom, genotypeKey);
}

/** Reads the line at `start`. The text before `limit` is whole lines. */
export function readLine(start: usize, limit: usize, withDepths: bool): i32 {
  // A byte-order mark may start any line of files that were joined end to end.
  const marked = (load<u32>(start) & 0xffffff) === 0xbfbbef;
  if (load<u8>(marked ? start + 3 : start) === 35) return finish(COMMENT, nextLineFeed(start)); // #

  let field = start;
  let end = start - 1;
  let alleles = 0;
  let position: f64 = 0;
  store<u32>(fields + COLUMNS, start);
  for (let column = 0, columns = samples > 0 ? 9 : 8; column < columns; column++) {
    if (column > 0 && load<u8>(end) !== TAB) return fail(WRONG_COLUMNS, start);
    const previous = field;
    field = end + 1;
    end = fieldEnd(field);
    store<u32>(fields + COLUMNS + ((column + 1) << 2), end + 1);
    if (column === 1) position = readPosition(field, end);
    else if (column === 4 && reads >= READS_ALLELES) alleles = readAlleles(previous, field, end);
  }
  const contigEnd: usize = load<u32>(fields + COLUMNS, 4) - 1;
  if (contigEnd === start) return fail(NO_CONTIG, start);
  if (position < 0) return fail(BAD_POSITION, start);
  if (alleles === MALFORMED) return fail(BAD_ALLELES, start);
  if (alleles === TOO_MANY) return fail(TOO_MANY_ALLELES, start);
  store<f64>(fields + POSITION, position);
  store<i32>(fields + NEW_CONTIG, isNewContig(start, contigEnd));
  store<i32>(fields + ALLELES, alleles);
  store<i32>(fields + SINGLE_BASES, singleBases);
  store<i32>(fields + COUNTED, 0);
  clearDepths();

  if (samples > 0)
    return load<u8>(end) === TAB ? readCalls(field, end, limit, withDepths) : fail(WRONG_COLUMNS, start);
  // With no samples there may still be a FORMAT column.
  if (load<u8>(end) !== LINE_FEED) end = fieldEnd(end + 1);
  const last = nextLineFeed(end);
  return finish(isBlank(end, last) ? RECORD : WRONG_COLUMNS, last);
}
