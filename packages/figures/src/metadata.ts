// The rows of a table, for the tips of a tree or the rows or columns of a matrix.
import { nameKey } from '@egps/formats/internal';
import { counted, listed } from '@egps/runtime/internal';

type Row = readonly string[];

export interface Mismatch {
  /** Names in the table that the data lack. */
  strangers: string[];
  /** Names in the data that the table lacks. */
  unlisted: string[];
  /** Names with several rows that differ. The first is used. */
  repeated: string[];
}

export class NamedRows {
  readonly #exact = new Map<string, Row>();
  readonly #loose = new Map<string, Row>();
  readonly #repeated = new Set<string>();

  constructor(rows: readonly Row[]) {
    for (const row of rows) {
      const [name, key] = [row[0]!, nameKey(row[0]!)];
      if (!this.#exact.has(name)) this.#exact.set(name, row);
      else if (this.#exact.get(name)!.join('\t') !== row.join('\t')) this.#repeated.add(name);
      if (!this.#loose.has(key)) this.#loose.set(key, row);
    }
  }

  /** A name matches exactly, or else with spaces and underscores taken as one. */
  get(name: string): Row | undefined {
    return this.#exact.get(name) ?? this.#loose.get(nameKey(name));
  }

  mismatch(matched: Iterable<Row | undefined>, unlisted: string[]): Mismatch {
    const used = new Set(matched);
    const strangers = [...this.#exact].flatMap(([name, row]) => (used.has(row) ? [] : [name]));
    return { strangers, unlisted, repeated: [...this.#repeated] };
  }
}

export function mismatchWarnings(
  { strangers, unlisted, repeated }: Mismatch,
  whole: string = 'tree',
  part: string = 'tip',
): string[] {
  return [
    strangers.length > 0 &&
      `The ${whole} lacks ${counted(strangers.length, 'name')} of the table: ${listed(strangers)}.`,
    unlisted.length > 0 && `The table lacks ${counted(unlisted.length, part)}: ${listed(unlisted)}.`,
    repeated.length > 0 && `The table has differing rows for ${listed(repeated)}; the first of each is used.`,
  ].filter((warning) => warning !== false);
}
