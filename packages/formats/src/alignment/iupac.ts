/** By the set of bases, in which A, C, G and T are the bits 1, 2, 4 and 8. */
export const IUPAC_CODES = 'NACMGRSVTWYHKDBN';

/** The one letter that stands for all of these. */
export function codeForBases(letters: string): string {
  let set = 0;
  for (const letter of letters.toUpperCase().replaceAll('U', 'T'))
    set |= Math.max(0, IUPAC_CODES.lastIndexOf(letter));
  return IUPAC_CODES[set]!;
}
