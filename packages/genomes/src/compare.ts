import { distanceBetween } from '@egps/formats';
import type { Alignment, DistanceMatrix, Tree } from '@egps/formats';
import { buildTree, computeDistances } from '@egps/phylo';
import type { Distances, TreeOptions } from '@egps/phylo';
import type { Task } from '@egps/runtime';
import { counted, grouped, listed } from '@egps/runtime/internal';
import type { GeneAlignment } from './align-gene.ts';
import { lengthOf } from './intervals.ts';

export interface Comparison {
  distances: Distances;
  tree?: Tree | undefined;
  notes: string[];
}

/** The rows that are left once those with most undefined distances have gone, the less covered first. The query species stays. */
function comparableRows(matrix: DistanceMatrix, { coverage }: GeneAlignment): number[] {
  const rows = [...matrix.names.keys()];
  const bases = coverage.map(lengthOf);
  for (;;) {
    const [worst] = rows
      .slice(1)
      .map((row) => ({
        row,
        lacking: rows.filter((other) => Number.isNaN(distanceBetween(matrix, row, other))).length,
      }))
      .toSorted((a, b) => b.lacking - a.lacking || bases[a.row]! - bases[b.row]!);
    if (!worst?.lacking) return rows;
    rows.splice(rows.indexOf(worst.row), 1);
  }
}

async function treeOf(
  gene: GeneAlignment,
  distances: Distances,
  options: TreeOptions,
  task: Task,
): Promise<Tree> {
  const { names, sequences } = gene.alignment;
  const rows = comparableRows(distances, gene);
  // With too few left, the builder says which pair is at fault.
  if (rows.length === names.length || rows.length < 3)
    return (await buildTree(gene.alignment, options, task)).tree;
  const left = names.filter((_, row) => !rows.includes(row));
  task.onWarning?.(
    `Left out of the tree, as they share no site with some other species or are too far from it: ${listed(left, 10)}.`,
  );
  const alignment: Alignment = {
    ...gene.alignment,
    names: rows.map((row) => names[row]!),
    sequences: rows.map((row) => sequences[row]!),
  };
  return (await buildTree(alignment, options, task)).tree;
}

/** The distances between the species of a gene's alignment, and if asked their tree. */
export async function compareSpecies(
  gene: GeneAlignment,
  as: 'distance' | 'tree',
  options: TreeOptions,
  task: Task,
): Promise<Comparison> {
  const distances = await (as === 'tree'
    ? computeDistances(
        gene.alignment,
        { ...options, bootstrap: undefined },
        { ...task, onWarning: undefined },
      )
    : computeDistances(gene.alignment, options, task));
  const { model, gaps, sites, columns } = distances;
  const notes = [
    `Distances: ${model === 'tv' && gene.part === 'fourfold' ? '4DTv, uncorrected' : model}, from ${sites === columns ? '' : `${grouped(sites)} of `}${counted(columns, 'column')}, with ${gaps} deletion.`,
    ...(options.bootstrap
      ? [`Bootstrap: ${counted(options.bootstrap, 'replicate')}, seed ${options.seed ?? 1}.`]
      : []),
  ];
  if (as === 'distance') return { distances, notes };
  const tree = await treeOf(gene, distances, options, task);
  return {
    distances,
    tree,
    notes: [...notes, `Tree: ${options.method ?? 'nj'}, ${tree.rooted ? 'rooted' : 'unrooted'}.`],
  };
}
