/** From 1, with both ends included. */
export interface Exon {
  start: number;
  end: number;
}

/** An exon that CIRI-AS predicts. `icf` is an intronic or intergenic fragment. */
export interface Cirexon extends Exon {
  kind: 'exon' | 'icf' | 'intron-retention';
}

/** What CIRI-AS or CIRI-full found for one circRNA. Positions are from 1, with both ends included. */
export interface CircRna {
  /** `contig:start|end`. */
  id: string;
  contig: string;
  start: number;
  end: number;
  gene?: string | undefined;
  strand?: '+' | '-' | undefined;
  /** The distinct read pairs that cross the back-splice junction (BSJ). */
  reads: number;
  annotated: Exon[];
  predicted: Cirexon[];
  /** The depth of all reads: the greatest in each of up to 600 equal parts of the interval. Empty if unknown. */
  depth: Uint32Array;
  /** Mate, start, end… of each aligned segment. Pair p has the mates 2p (reverse) and 2p + 1 (forward). */
  segments: Uint32Array;
  /** Pair, left exon's end, right exon's start… of each forward splice that the file records for a pair. */
  splices: Uint32Array;
  /** Read, start, end… of each segment of CIRI-full's merged reads. */
  merged: Uint32Array;
}

/** How many read pairs of a library have each insert length. The lengths rise. */
export interface InsertLengths {
  lengths: number[];
  counts: number[];
}
