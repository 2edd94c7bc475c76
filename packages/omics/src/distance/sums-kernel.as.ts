// Sums of a term over the columns, for every pair of rows in a tile.
// Rows lie in panels of four, column by column, so that sixteen sums stay in registers.

const SQUARES = 1;
const SHARED_SQUARES = 2;
const ABSOLUTES = 4;
const PRODUCTS = 8;

/** The size of `Term` says which it is. That is known when compiling, so each term gets a loop of its own. */
function termOf<Term>(a: v128, b: v128): v128 {
  if (sizeof<Term>() === PRODUCTS) return f64x2.mul(a, b);
  const difference = f64x2.sub(a, b);
  if (sizeof<Term>() === SQUARES) return f64x2.mul(difference, difference);
  // The pseudo-maximum of zero and NaN is zero.
  return f64x2.pmax(
    f64x2.splat(0),
    sizeof<Term>() === ABSOLUTES ? f64x2.abs(difference) : f64x2.mul(difference, difference),
  );
}

function sumTile<Term>(
  down: usize,
  downPanels: u32,
  across: usize,
  acrossPanels: u32,
  columns: u32,
  out: usize,
  outRowBytes: u32,
): void {
  const panelBytes = columns * 32;
  for (let panel: u32 = 0; panel < acrossPanels; panel++) {
    for (let own: u32 = 0; own < downPanels; own++) {
      let a = down + own * panelBytes;
      let b = across + panel * panelBytes;
      const zero = f64x2.splat(0);
      let low0 = zero,
        high0 = zero,
        low1 = zero,
        high1 = zero,
        low2 = zero,
        high2 = zero,
        low3 = zero,
        high3 = zero;
      for (const end = a + panelBytes; a < end; a += 32, b += 32) {
        const low = v128.load(b);
        const high = v128.load(b, 16);
        let value = v128.load64_splat(a);
        low0 = f64x2.add(low0, inline.always(termOf<Term>(value, low)));
        high0 = f64x2.add(high0, inline.always(termOf<Term>(value, high)));
        value = v128.load64_splat(a, 8);
        low1 = f64x2.add(low1, inline.always(termOf<Term>(value, low)));
        high1 = f64x2.add(high1, inline.always(termOf<Term>(value, high)));
        value = v128.load64_splat(a, 16);
        low2 = f64x2.add(low2, inline.always(termOf<Term>(value, low)));
        high2 = f64x2.add(high2, inline.always(termOf<Term>(value, high)));
        value = v128.load64_splat(a, 24);
        low3 = f64x2.add(low3, inline.always(termOf<Term>(value, low)));
        high3 = f64x2.add(high3, inline.always(termOf<Term>(value, high)));
      }
      const to = out + 4 * own * outRowBytes + panel * 32;
      storeRow(to, low0, high0);
      storeRow(to + outRowBytes, low1, high1);
      storeRow(to + 2 * outRowBytes, low2, high2);
      storeRow(to + 3 * outRowBytes, low3, high3);
    }
  }
}

function storeRow(to: usize, low: v128, high: v128): void {
  v128.store(to, low);
  v128.store(to, high, 16);
}

export function sum(
  term: i32,
  down: usize,
  downPanels: u32,
  across: usize,
  acrossPanels: u32,
  columns: u32,
  out: usize,
  outRowBytes: u32,
): void {
  if (term === SQUARES) sumTile<u8>(down, downPanels, across, acrossPanels, columns, out, outRowBytes);
  else if (term === SHARED_SQUARES)
    sumTile<u16>(down, downPanels, across, acrossPanels, columns, out, outRowBytes);
  else if (term === ABSOLUTES)
    sumTile<u32>(down, downPanels, across, acrossPanels, columns, out, outRowBytes);
  else sumTile<u64>(down, downPanels, across, acrossPanels, columns, out, outRowBytes);
}
