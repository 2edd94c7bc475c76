// What passes between `mapRecords` and a `RecordReader` in a worker.
import type { Range } from './places.ts';

/** A stretch of a file, which may start and end in the middle of a line. */
export interface Batch {
  file: string;
  bytes: Uint8Array<ArrayBuffer>;
  /** Where the bytes lie in the file, if they are BGZF blocks; undefined if they are text. */
  blockOffset: number | undefined;
  /** Whether the text is known to start a line. */
  startsLine: boolean;
  /** If it starts or ends in one of these blocks, the text beyond is left out. */
  range?: Range;
}

export interface BatchLines {
  /** The text up to and with the first line end: it finishes a line of an earlier batch. */
  head: Uint8Array;
  /** The text after the last line end; undefined if the batch has no line end. */
  tail: Uint8Array | undefined;
  /** The lines read between the two. After a fault, the last of them is the faulty one. */
  lines: number;
  textBytes: number;
  /** The batch's own memory, if it is worth using again. */
  spent: Uint8Array | undefined;
  /** `record` is its contig and position, as they stand. */
  fault: { problem: string; remedy: string | undefined; record: string } | undefined;
}

export interface BatchResult<Value> extends BatchLines {
  value: Value;
}

/** How much of each line a reader takes in, beyond checking its columns. Each includes those before. */
export const READS = { columns: 0, alleles: 1, callsOfSingleBases: 2, allCalls: 3 } as const;

/** How a reader treats a file's samples. */
export interface SampleLayout {
  samples: readonly string[];
  reads?: number;
  /** For each sample, its group, or −1 to leave it out. Reading calls needs it. */
  groupOf?: Int32Array;
  /** Whether to count genotypes, missing alleles and unphased calls too. */
  inDetail?: boolean;
  /** Whether DP and GQ are read in all records, or in a few as a spot check. */
  depths?: 'all' | 'sampled' | undefined;
  /** A call outside them is missing. They need all depths. */
  limits?: { minDepth?: number | undefined; maxDepth?: number | undefined; minQuality?: number | undefined };
  /** The samples that a rewritten line has, in order. */
  written?: Int32Array | undefined;
}
