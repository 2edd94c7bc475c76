import { distanceBetween, readAlignment, writeDistanceMatrix, writeNewick } from '@egps/formats';
import type { Alignment, ByteSource } from '@egps/formats';
import { formatNumber } from '@egps/formats/internal';
import { InputError } from '@egps/runtime';
import type { Analysis, InputDescription, Task } from '@egps/runtime';
import { counted, grouped } from '@egps/runtime/internal';
import { buildTree, TREE_OPTIONS } from './build-tree.ts';
import type { TreeOptions, TreeResult } from './build-tree.ts';
import { computeDistances } from './distance/distances.ts';
import type { DistanceMethod, Distances } from './distance/distances.ts';
import { MODELS } from './distance/models.ts';
import { DISTANCE_OPTIONS } from './distance/options.ts';
import type { DistanceOptions } from './distance/options.ts';

export interface PhyloInputs {
  input: ByteSource;
}

const INPUTS: Record<string, InputDescription> = {
  input: {
    type: 'file',
    placeholder: 'INPUT',
    label: 'Alignment',
    help: 'Aligned FASTA, of nucleotides or protein.',
  },
};

/** Faults found in the alignment after it was read get its file's name. */
async function onAlignment<Result>(
  input: ByteSource,
  task: Task,
  use: (alignment: Alignment) => Promise<Result>,
): Promise<Result> {
  const alignment = await readAlignment(input, task);
  try {
    return await use(alignment);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problem, { file: input.name, remedy: error.remedy });
  }
}

function methodNote({ model, gaps, sites, columns }: DistanceMethod): string {
  const used =
    sites === columns ? counted(columns, 'column') : `${grouped(sites)} of ${counted(columns, 'column')}`;
  return `Distances: ${MODELS[model].label}, from ${used}, with ${gaps} deletion of gaps and unknown sites.`;
}

export const distanceAnalysis: Analysis<PhyloInputs, DistanceOptions, Distances> = {
  name: 'distance',
  title: 'Distances',
  summary: 'Evolutionary distances between aligned sequences, as a PHYLIP matrix',
  example: 'egps distance cytb.fasta --model jc69 --gaps complete -o cytb.dist',
  accepts: ['alignment'],
  inputs: INPUTS,
  options: DISTANCE_OPTIONS,
  run: ({ input }, options, task = {}) =>
    onAlignment(input, task, (alignment) => computeDistances(alignment, options, task)),
  toText: writeDistanceMatrix,
  toJson(result) {
    const { model, columns, sites, names } = result;
    const distances = names.map((_, row) => names.map((__, column) => distanceBetween(result, row, column)));
    return { model, columns, sites, names, distances };
  },
  notes: (result) => [methodNote(result)],
};

export const treeAnalysis: Analysis<PhyloInputs, TreeOptions, TreeResult> = {
  name: 'tree',
  title: 'Build a tree',
  summary: 'A neighbour-joining tree of aligned sequences, as Newick',
  example: 'egps tree cytb.fasta --model k2p -o cytb.nwk',
  accepts: ['alignment'],
  inputs: INPUTS,
  options: TREE_OPTIONS,
  run: ({ input }, options, task = {}) =>
    onAlignment(input, task, (alignment) => buildTree(alignment, options, task)),
  toText: ({ tree }) => [`${writeNewick(tree, formatNumber)}\n`],
  toJson: ({ model, columns, sites, tree }) => ({ model, columns, sites, newick: writeNewick(tree) }),
  notes(result) {
    const negative = result.tree.lengths.filter((length) => length < 0).length;
    const kept = negative > 0 ? ` It keeps ${counted(negative, 'negative branch length')}.` : '';
    return [methodNote(result), `The neighbour-joining tree is unrooted.${kept}`];
  },
};
