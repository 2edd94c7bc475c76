import type { Intervals } from '../bed/intervals.ts';
import type { Region } from '../region.ts';

/** Its intervals rise along the contig, whatever its strand. */
export interface Transcript {
  id: string;
  name?: string | undefined;
  /** The ID of its protein. */
  protein?: string | undefined;
  /** Whether the annotation marks it as the one that stands for its gene. */
  canonical: boolean;
  exons: Intervals;
  /** With the stop codon. Empty for a transcript that does not code. */
  coding: Intervals;
  /** The coding bases before the first whole codon. Undefined if the annotation does not tell. */
  phase?: number | undefined;
}

export interface Gene extends Region {
  id: string;
  name: string;
  strand: '+' | '-';
  transcripts: Transcript[];
}

/** Only the version of an Ensembl or RefSeq accession goes: in `AT1G01010.2` the number names a transcript. */
export function withoutVersion(id: string): string {
  return id.replace(/^(ENS[A-Z]*\d+|[NX][MRP]_\d+)\.\d+$/i, '$1');
}
