import { InputError } from '@egps/runtime';
import { quoted } from '@egps/runtime/internal';

/** One mapping of a Demes file, read field by field. */
export class Fields {
  readonly values: Record<string, unknown>;
  readonly #place: string;

  /** `keys` are those that it may have. */
  constructor(given: unknown, place: string, keys: readonly string[], ...defaults: Fields[]) {
    this.#place = place;
    if (typeof given !== 'object' || given === null || Array.isArray(given))
      throw this.fault('there must be fields such as "name: value"');
    const unknown = Object.keys(given).find((key) => !keys.includes(key));
    if (unknown !== undefined)
      throw this.fault(`the field ${quoted(unknown)} is not known`, `It may have ${keys.join(', ')}`);
    this.values = Object.assign({}, ...defaults.map(({ values }) => values), given) as Record<
      string,
      unknown
    >;
  }

  fault(problem: string, remedy?: string): InputError {
    return new InputError(`in ${this.#place}, ${problem}`, { remedy });
  }

  has(key: string): boolean {
    return (this.values[key] ?? undefined) !== undefined;
  }

  number(key: string, fallback?: number): number {
    const value = this.#get(key, fallback);
    return value === 'Infinity'
      ? Infinity
      : this.#typed(key, value, typeof value === 'number' && !Number.isNaN(value), 'a number');
  }

  text(key: string, fallback?: string): string {
    const value = this.#get(key, fallback);
    return this.#typed(key, value, typeof value === 'string', 'text');
  }

  list<Item>(key: string, type: 'string' | 'number' | 'object', fallback?: Item[]): Item[] {
    const value = this.#get(key, fallback);
    const wanted = { string: 'names', number: 'numbers', object: 'entries' }[type];
    return this.#typed(
      key,
      value,
      Array.isArray(value) && value.every((item) => typeof item === type),
      `a list of ${wanted}`,
    );
  }

  /** A mapping that may be left out. */
  part(key: string, keys: readonly string[]): Fields {
    return new Fields(this.values[key] ?? {}, `"${key}" of ${this.#place}`, keys);
  }

  #get(key: string, fallback: unknown): unknown {
    if (!this.has(key) && fallback === undefined) throw this.fault(`"${key}" is missing`);
    return this.values[key] ?? fallback;
  }

  #typed<Value>(key: string, value: unknown, isRight: boolean, wanted: string): Value {
    if (!isRight) throw this.fault(`"${key}" must be ${wanted}, not ${JSON.stringify(value).slice(0, 40)}`);
    return value as Value;
  }
}
