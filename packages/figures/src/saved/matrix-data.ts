// Alignments and distances as JSON, and the checks of those that a page hands over.
import type { Alignment } from '@egps/formats';
import { rowStart } from '@egps/formats/internal';
import { UsageError } from '@egps/runtime';
import type { DistanceData } from '../distances/view.ts';
import { isRecord, isTextList } from '../view-state.ts';

export function packAlignment({ names, sequences, alphabet }: Alignment): unknown {
  return { names, alphabet, sequences: sequences.map((sequence) => new TextDecoder().decode(sequence)) };
}

/** Sequences may be text or bytes. */
export function unpackAlignment(data: unknown): Alignment {
  const { names, sequences: given, alphabet } = isRecord(data) ? data : {};
  const sequences = Array.isArray(given)
    ? given.map((own: unknown) =>
        typeof own === 'string' ? new TextEncoder().encode(own.toUpperCase()) : own,
      )
    : [];
  const columns = (sequences[0] as Uint8Array | undefined)?.length ?? 0;
  const isEven = columns > 0 && sequences.every((own) => own instanceof Uint8Array && own.length === columns);
  if (
    isTextList(names) &&
    isEven &&
    names.length === sequences.length &&
    (alphabet === 'nucleotide' || alphabet === 'protein')
  ) {
    return { names, sequences: sequences as Uint8Array[], columns, alphabet };
  }
  throw new UsageError(
    'An alignment needs names, as many sequences of one length, and the alphabet "nucleotide" or "protein".',
  );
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
