// Columns of numbers as JSON, which has no NaN and no infinity.
import { UsageError } from '@egps/runtime';
import { isRecord, isTextList } from '../checks.ts';

const INFINITIES: readonly unknown[] = ['Infinity', '-Infinity'];

/** A copy of the named fields in which typed arrays are lists, NaN is null, and an infinity is text. */
export function packFields<Data extends object>(
  data: Data,
  keys: readonly (keyof Data)[],
): Record<string, unknown> {
  const plain = (value: unknown): unknown => {
    if (typeof value === 'number')
      return Number.isFinite(value) ? value : Number.isNaN(value) ? null : String(value);
    if (value instanceof Float64Array || value instanceof Int32Array || Array.isArray(value))
      return Array.from<unknown, unknown>(value, plain);
    return isRecord(value) ? packFields(value, Object.keys(value)) : value;
  };
  return Object.fromEntries(keys.map((key) => [key, plain(data[key])]));
}

export function unpackNumbers(given: unknown, name: string, length?: number): Float64Array {
  const isList =
    Array.isArray(given) &&
    given.every((value) => value === null || typeof value === 'number' || INFINITIES.includes(value));
  const numbers = isList ? Float64Array.from(given as unknown[], (value) => Number(value ?? NaN)) : given;
  if (numbers instanceof Float64Array && numbers.length === (length ?? numbers.length)) return numbers;
  throw new UsageError(`"${name}" must be a list of ${length ?? 'some'} numbers.`);
}

/** The named columns of an object, which are all as long as the first, or as `length`. */
export function unpackColumns<Key extends string>(
  given: unknown,
  keys: readonly Key[],
  length?: number,
): Record<Key, Float64Array> {
  const fields = isRecord(given) ? given : {};
  const rows = length ?? unpackNumbers(fields[keys[0]!], keys[0]!).length;
  return Object.fromEntries(keys.map((key) => [key, unpackNumbers(fields[key], key, rows)])) as Record<
    Key,
    Float64Array
  >;
}

/** Names, P values and the other columns of a result. */
export function unpackTable<Key extends string>(
  given: unknown,
  keys: readonly Key[],
): { ids: string[] } & Record<Key | 'p' | 'pAdjusted', Float64Array> {
  const ids = isRecord(given) ? given['ids'] : undefined;
  if (!isTextList(ids)) throw new UsageError('A result needs its "ids", as a list of names.');
  const columns = unpackColumns(given, [...keys, 'p', 'pAdjusted'], ids.length);
  if ([columns.p, columns.pAdjusted].some((values) => values.some((p) => p < 0 || p > 1)))
    throw new UsageError('A P value must be from 0 to 1.');
  return { ids, ...columns };
}
