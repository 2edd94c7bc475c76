// An alignment as JSON, and the checks of one that a page hands over.
import type { Alignment } from '@egps/formats';
import { UsageError } from '@egps/runtime';
import { isRecord, isTextList } from '../checks.ts';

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
