// What passes between `mapRecords` and a `RecordReader` in a worker.

/** A stretch of a file, which may start and end in the middle of a line. */
export interface Batch {
  file: string;
  bytes: Uint8Array<ArrayBuffer>;
  /** Where the bytes lie in the file, if they are BGZF blocks; undefined if they are text. */
  blockOffset: number | undefined;
  /** Whether the text is known to start a line. */
  startsLine: boolean;
}

export interface BatchLines {
  /** The text up to and with the first line end: it finishes a line of an earlier batch. */
  head: Uint8Array;
  /** The text after the last line end; undefined if the batch has no line end. */
  tail: Uint8Array | undefined;
  /** The lines read between the two. After a fault, the last of them is the faulty one. */
  lines: number;
  fault: { problem: string; remedy: string | undefined } | undefined;
}

export interface BatchResult<Value> extends BatchLines {
  value: Value;
}

/** How a reader counts alleles. */
export interface SampleLayout {
  samples: readonly string[];
  /** For each sample, its group, or −1 to leave it out. Absent: check the lines and count nothing. */
  groupOf?: Int32Array;
}
