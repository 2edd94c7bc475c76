import { UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import type { Alignment } from './alignment/alignment.ts';
import { writeClustal } from './clustal/clustal.ts';
import { writeFasta } from './fasta/write.ts';
import { writeMegaAlignment, writeMegaDistances } from './mega/write.ts';
import { writeMsf } from './msf/msf.ts';
import { withAnnotationsAs } from './newick/annotations.ts';
import type { Tree } from './newick/tree.ts';
import { writeNewick } from './newick/write.ts';
import { writeNexus } from './nexus/write.ts';
import type { DistanceMatrix } from './phylip/distance-matrix.ts';
import { writePaml, writePhylip } from './phylip/write-alignment.ts';
import type { PhylipStyle } from './phylip/write-alignment.ts';
import { writeDist, writeDistanceMatrix, writeDistanceTable } from './phylip/write.ts';

export type AlignmentFormat = 'fasta' | 'clustal' | 'msf' | 'mega' | 'paml' | 'phylip' | 'nexus';
export type TreeFormat = 'newick' | 'nhx' | 'nexus';
export type DistanceFormat = 'dist' | 'phylip' | 'mega' | 'tsv';

type Writers<Format extends string, Data> = Record<
  Format,
  (data: Data, task: Task, style: PhylipStyle) => Iterable<string>
>;

const ALIGNMENT_WRITERS: Writers<AlignmentFormat, Alignment> = {
  fasta: writeFasta,
  clustal: writeClustal,
  msf: writeMsf,
  mega: writeMegaAlignment,
  paml: writePaml,
  phylip: writePhylip,
  nexus: (alignment) => writeNexus({ alignment }),
};

export const TREE_WRITERS: Writers<TreeFormat, readonly Tree[]> = {
  newick(trees, task) {
    if (trees.some(({ comments }) => comments?.size))
      task.onWarning?.('Plain Newick holds no annotations but support. NHX and NEXUS keep them.');
    return trees.map((tree) => `${writeNewick(withAnnotationsAs(tree, 'newick'))}\n`);
  },
  nhx: (trees) => trees.map((tree) => `${writeNewick(withAnnotationsAs(tree, 'nhx'))}\n`),
  nexus: (trees) => writeNexus({ trees }),
};

const DISTANCE_WRITERS: Writers<DistanceFormat, DistanceMatrix> = {
  dist: writeDist,
  phylip: writeDistanceMatrix,
  mega: writeMegaDistances,
  tsv: writeDistanceTable,
};

function writerOf<Format extends string, Data>(
  writers: Writers<Format, Data>,
  format: Format,
  what: string,
): Writers<Format, Data>[Format] {
  if (Object.hasOwn(writers, format)) return writers[format];
  throw new UsageError(
    `${what} cannot be written as ${format}. Choose from ${Object.keys(writers).join(', ')}.`,
  );
}

/** The text, in pieces. A name that the format cannot hold is changed, with a warning. */
export function writeAlignment(
  alignment: Alignment,
  format: AlignmentFormat,
  style: PhylipStyle = {},
  task: Task = {},
): Iterable<string> {
  return writerOf(ALIGNMENT_WRITERS, format, 'An alignment')(alignment, task, style);
}

export function writeTrees(trees: readonly Tree[], format: TreeFormat, task: Task = {}): Iterable<string> {
  return writerOf(TREE_WRITERS, format, 'A tree')(trees, task, {});
}

export function writeDistances(
  matrix: DistanceMatrix,
  format: DistanceFormat,
  task: Task = {},
): Iterable<string> {
  return writerOf(DISTANCE_WRITERS, format, 'A distance matrix')(matrix, task, {});
}
