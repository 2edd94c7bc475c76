// Finding delimiters, sixteen bytes at a time. Every line ends with a line feed.

export const TAB: u8 = 9;
export const LINE_FEED: u8 = 10;
export const CARRIAGE_RETURN: u8 = 13;
export const SPACE: u8 = 32;
export const COMMA: u8 = 44;
export const DOT: u8 = 46;
export const SLASH: u8 = 47;
export const ZERO: u8 = 48;
export const COLON: u8 = 58;
export const BAR: u8 = 124;

/** The first tab or line feed from `start` on. */
export function fieldEnd(start: usize): usize {
  const tabs = i8x16.splat(TAB);
  const feeds = i8x16.splat(LINE_FEED);
  let at = start;
  while (true) {
    const bytes = v128.load(at);
    const found = i8x16.bitmask(v128.or(i8x16.eq(bytes, tabs), i8x16.eq(bytes, feeds)));
    if (found) return at + ctz(found);
    at += 16;
  }
}

export function nextLineFeed(start: usize): usize {
  const feeds = i8x16.splat(LINE_FEED);
  let at = start;
  while (true) {
    const found = i8x16.bitmask(i8x16.eq(v128.load(at), feeds));
    if (found) return at + ctz(found);
    at += 16;
  }
}

export function isBlank(start: usize, end: usize): bool {
  for (let at = start; at < end; at++) if (load<u8>(at) > SPACE) return false;
  return true;
}

/** Where field `key` of a sample's column starts. Trailing fields may be left out; then it is the column's end. */
export function fieldOfCall(start: usize, key: i32): usize {
  let at = start;
  for (let skipped = 0; skipped < key && load<u8>(at) >= SPACE; at++) if (load<u8>(at) === COLON) skipped++;
  return at;
}

/** After the last line feed between two addresses, or `start` if there is none. */
export function endOfLines(start: usize, end: usize): usize {
  const feeds = i8x16.splat(LINE_FEED);
  for (let at = end; at > start; at -= 16) {
    const found = i8x16.bitmask(i8x16.eq(v128.load(at - 16), feeds));
    if (found) return max(start, at + 16 - usize(clz(found)));
  }
  return start;
}
