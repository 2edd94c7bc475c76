import type { Tree } from '@egps/formats';
import type { GeneAlignment } from '@egps/genomes';
import { UsageError } from '@egps/runtime';
import { packAlignment, unpackAlignment } from '../alignment/data.ts';
import { among, isBoolean, isIndex, isRecord, isText, isTextList, listOf, recordOf } from '../checks.ts';
import type { Test } from '../checks.ts';
import type { DistanceData } from '../distances/data.ts';
import { packDistances, unpackDistances } from '../distances/data.ts';
import { checkTree, packTree, unpackTree } from '../tree/data.ts';

/** A gene's alignment, and what could be made of it. */
export interface GeneData extends GeneAlignment {
  distances?: DistanceData | undefined;
  tree?: Tree | undefined;
  warnings?: string[] | undefined;
}

const isIntervals: Test = (value) => listOf(isIndex)(value) && (value as number[]).length % 2 === 0;

const TESTS = {
  locus: recordOf(
    { name: isText, contig: isText, start: isIndex, end: isIndex, strand: among(['+', '-']) },
    {
      id: isText,
      assembly: isText,
      transcript: recordOf(
        { id: isText, canonical: isBoolean, exons: isIntervals, coding: isIntervals },
        { name: isText, protein: isText, phase: isIndex },
      ),
    },
  ),
  part: among(['gene', 'exons', 'introns', 'cds', 'fourfold']),
  coverage: listOf(isIntervals),
  flags: listOf(
    recordOf(
      { species: isText, type: among(['frameshift', 'stop']), codon: isIndex, position: isIndex },
      { change: Number.isInteger },
    ),
  ),
  transcripts: isTextList,
  species: isTextList,
  notes: isTextList,
  warnings: (value: unknown) => isTextList(value ?? []),
};

function plainParts(data: object): object {
  return Object.fromEntries(Object.entries(data).filter(([key]) => Object.hasOwn(TESTS, key)));
}

export function packGene(data: GeneData): unknown {
  const { alignment, distances, tree } = data;
  return {
    ...plainParts(data),
    alignment: packAlignment(alignment),
    distances: distances && packDistances(distances),
    tree: tree && packTree(tree),
  };
}

/** What was saved, or what a page hands over. */
export function unpackGene(data: unknown): GeneData {
  const fields = isRecord(data) ? data : {};
  for (const [key, test] of Object.entries(TESTS))
    if (!test(fields[key])) throw new UsageError(`The gene's "${key}" is missing or wrong.`);
  const { distances, tree, coverage } = fields;
  const alignment = unpackAlignment(fields['alignment']);
  if ((coverage as unknown[]).length !== alignment.names.length)
    throw new UsageError('The gene needs a coverage for each row.');
  const isModel = isRecord(tree) && tree['parents'] instanceof Int32Array;
  return {
    ...(plainParts(fields) as GeneAlignment),
    alignment,
    distances: distances ? unpackDistances(distances) : undefined,
    tree: tree ? (isModel ? checkTree : unpackTree)(tree) : undefined,
  };
}
