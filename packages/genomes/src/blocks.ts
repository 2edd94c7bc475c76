// Blocks of a genome alignment, in one form whatever their source.

export const GAP = 45;
/** Where a species has no aligned sequence, as against a deletion. */
export const ABSENT = 46;
export const UNKNOWN = 78;

/** It runs along the plus strand of the query species, from `start` to `end`. */
export interface Block {
  start: number;
  end: number;
  /** By species, with the query species first. Upper-case letters, `GAP` and `ABSENT`. */
  rows: Map<string, Uint8Array>;
  /** The species that had several rows. */
  repeated: string[];
}

export interface TextRow {
  species: string;
  text: string;
}

const [BASES, PARTNERS] = ['ACGTRYKMBDHVSWN-.', 'TGCAYRMKVHDBSWN-.'];

function tableOf(letters: string): Uint8Array {
  return Uint8Array.from({ length: 128 }, (_, code) => {
    const at = BASES.indexOf(String.fromCharCode(code).toUpperCase().replace('U', 'T'));
    return at < 0 ? UNKNOWN : letters.charCodeAt(at);
  });
}

const [AS_GIVEN, COMPLEMENT] = [tableOf(BASES), tableOf(PARTNERS)];

export function reverseComplement(letters: Uint8Array): Uint8Array {
  return letters.map((code) => COMPLEMENT[code]!).reverse();
}

export function isLetter(code: number): boolean {
  return code > ABSENT;
}

export function isKnown(code: number): boolean {
  return code > ABSENT && code !== UNKNOWN;
}

export function countLetters(text: string): number {
  return text.replace(/[-.]+/g, '').length;
}

/** `start` is the query row's lowest position. Of a species' rows, the one with most bases like the query's counts. */
export function blockOf(query: TextRow, start: number, strand: '+' | '-', others: readonly TextRow[]): Block {
  function lettersOf({ text }: TextRow): Uint8Array {
    const letters = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++) letters[at] = AS_GIVEN[text.charCodeAt(at)] ?? UNKNOWN;
    return strand === '-' ? reverseComplement(letters) : letters;
  }
  const reference = lettersOf(query);
  const matches = (letters: Uint8Array): number =>
    letters.reduce((sum, code, at) => sum + Number(isKnown(code) && code === reference[at]), 0);
  const [rows, repeated] = [new Map([[query.species, reference]]), new Set<string>()];
  for (const row of others) {
    if (row.species === query.species) continue;
    const [letters, rival] = [lettersOf(row), rows.get(row.species)];
    if (rival) repeated.add(row.species);
    if (!rival || matches(letters) > matches(rival)) rows.set(row.species, letters);
  }
  return { start, end: start + countLetters(query.text) - 1, rows, repeated: [...repeated] };
}
