// Distances as JSON, and the checks of those that a page hands over.
import type { DistanceMatrix } from '@egps/formats';
import { rowStart } from '@egps/formats/internal';
import { UsageError } from '@egps/runtime';
import { isRecord, isTextList } from '../checks.ts';

export interface DistanceData extends DistanceMatrix {
  /** Standard errors, laid out as the values. */
  errors?: Float64Array | undefined;
}

export function packDistances({ names, values, errors }: DistanceData): unknown {
  return { names, values: [...values], errors: errors && [...errors] };
}

export function unpackDistances(data: unknown): DistanceData {
  const { names, values, errors } = isRecord(data) ? data : {};
  function triangle(given: unknown): Float64Array {
    const isList =
      Array.isArray(given) && given.every((value) => value === null || typeof value === 'number');
    const numbers = isList ? Float64Array.from(given as (number | null)[], (value) => value ?? NaN) : given;
    if (
      numbers instanceof Float64Array &&
      isTextList(names) &&
      names.length > 0 &&
      numbers.length === rowStart(names.length)
    )
      return numbers;
    throw new UsageError('Distances need names, and the values of their lower triangle by rows.');
  }
  return {
    values: triangle(values),
    names: names as string[],
    ...(errors !== undefined && { errors: triangle(errors) }),
  };
}
