const DIGITS = 10;
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** Ten significant digits without trailing zeroes; whole numbers in full; `NA` for NaN. */
export function formatNumber(value: number): string {
  if (Number.isInteger(value)) return String(value);
  if (Number.isNaN(value)) return 'NA';
  // Dividing by an exact power of ten gives the double nearest the decimal, and is far faster than toPrecision.
  const scale = POWERS_OF_TEN[DIGITS - 1 - Math.floor(Math.log10(Math.abs(value)))];
  return String(scale ? Math.round(value * scale) / scale : Number(value.toPrecision(DIGITS)));
}
