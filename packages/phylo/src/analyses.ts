import { writeDistances, writeNewick } from '@egps/formats';
import type { DistanceFormat, DistanceMatrix } from '@egps/formats';
import { formatNumber, squareOf } from '@egps/formats/internal';
import { UsageError } from '@egps/runtime';
import type { Analysis, Task } from '@egps/runtime';
import { choicesOf, counted, grouped, withFile } from '@egps/runtime/internal';
import { buildTree } from './build-tree.ts';
import type { TreeOptions, TreeResult } from './build-tree.ts';
import { computeDistances } from './distance/distances.ts';
import type { Distances } from './distance/distances.ts';
import type { DistanceMethod } from './distance/measure.ts';
import { MODELS } from './distance/models.ts';
import { DISTANCE_OPTIONS } from './distance/options.ts';
import type { DistanceOptions } from './distance/options.ts';
import { INPUT_OPTIONS, INPUTS, openInput } from './input/open.ts';
import type { InputOptions, Opened, PhyloInputs } from './input/open.ts';
import { treeFromDistances } from './tree/from-distances.ts';
import { JOINING_OPTIONS, METHOD_LABELS, resolveJoiningOptions } from './tree/options.ts';

export interface DistanceAnalysisOptions extends DistanceOptions, InputOptions {
  to?: DistanceFormat | undefined;
  /** Which matrices are written after a bootstrap. Default: `distances`. */
  write?: 'distances' | 'errors' | 'replicates' | undefined;
}

export interface DistanceReport extends DistanceMatrix, Partial<Omit<Distances, keyof DistanceMatrix>> {
  notes: string[];
  /** The text of what was asked for, in pieces. */
  text(): AsyncIterable<string>;
}

export type TreeReport = TreeResult & { notes: string[] };

/** Faults found in the data after they were read get the file's name. */
async function onInput<Options extends DistanceOptions & InputOptions, Result>(
  inputs: PhyloInputs,
  given: Options,
  task: Task,
  use: (opened: Opened, options: Options) => Promise<Result>,
): Promise<Result> {
  const opened = await openInput(inputs, given, task);
  const { model, gaps = 'pairwise', ambiguous, frequencies, fourfold, bootstrap } = given;
  if (
    'values' in opened.data &&
    (model || ambiguous || frequencies || fourfold || bootstrap || gaps !== 'pairwise')
  ) {
    throw new UsageError('The input is distances already, so no model, rule for gaps or bootstrap applies.');
  }
  try {
    return await use(opened, {
      ...given,
      model: model ?? opened.defaults.model,
      ambiguous: ambiguous ?? opened.defaults.ambiguous,
    });
  } catch (error) {
    throw inputs.input.length > 1 ? error : withFile(error, inputs.input[0]!.name);
  }
}

function methodNote({
  model,
  gaps,
  sites,
  columns,
  ambiguous,
  frequencies,
  fourfold,
  bootstrap,
  seed,
}: DistanceMethod): string {
  const used =
    sites === columns ? counted(columns, 'column') : `${grouped(sites)} of ${counted(columns, 'column')}`;
  return [
    `Distances: ${MODELS[model].label}, from ${used}${fourfold ? ' (fourfold sites)' : ''}, with ${gaps} deletion of gaps and unknown sites.`,
    ambiguous === 'average' && 'Ambiguity codes are averaged.',
    MODELS[model].width !== undefined &&
      `Base frequencies are those of ${frequencies === 'pair' ? 'each pair' : 'the whole alignment'}.`,
    bootstrap && `Bootstrap: ${counted(bootstrap, 'replicate')}, seed ${seed}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export const distanceAnalysis: Analysis<PhyloInputs, DistanceAnalysisOptions, DistanceReport> = {
  name: 'distance',
  title: 'Distances',
  summary: 'Evolutionary distances from an alignment, a MAF file or a VCF, as a PHYLIP matrix',
  example: 'egps distance cytb.fasta --model jc69 --gaps complete -o cytb.dist',
  accepts: ['alignment', 'genome-alignment', 'variants'],
  inputs: INPUTS,
  options: {
    ...DISTANCE_OPTIONS,
    ...INPUT_OPTIONS,
    to: {
      type: 'choice',
      label: 'Format',
      help: 'What to write.',
      choices: choicesOf(['phylip', 'dist', 'mega', 'tsv']),
      whenAbsent: 'phylip',
    },
    write: {
      type: 'choice',
      label: 'Matrices',
      help: 'After a bootstrap: the distances, their standard errors, or the replicates one after another.',
      choices: choicesOf(['distances', 'errors', 'replicates']),
      whenAbsent: 'distances',
    },
  },
  run: (inputs, given, task = {}) =>
    onInput(inputs, given, task, async (opened, options) => {
      const { data } = opened;
      const { to = 'phylip', write = 'distances', bootstrap } = options;
      if (write !== 'distances' && !bootstrap) throw new UsageError(`--write ${write} needs --bootstrap.`);
      const measured = 'values' in data ? undefined : await computeDistances(data, options, task);
      const matrix = measured ?? (data as DistanceMatrix);
      async function* text(): AsyncGenerator<string> {
        const all =
          write === 'replicates'
            ? measured!.replicates!(task)
            : [write === 'errors' ? { ...matrix, values: measured!.errors! } : matrix];
        for await (const each of all) yield* writeDistances(each, to, task);
      }
      return { ...matrix, text, notes: [...opened.notes(), ...(measured ? [methodNote(measured)] : [])] };
    }),
  toText: (result) => result.text(),
  toJson(result) {
    const { model, columns, sites, names, errors } = result;
    return {
      model,
      columns,
      sites,
      names,
      distances: squareOf(result),
      errors: errors && squareOf({ names, values: errors }),
    };
  },
  notes: ({ notes }) => notes,
};

function treeNote({ tree, method }: TreeResult): string {
  const negative = tree.lengths.filter((length) => length < 0).length;
  const kept = negative > 0 ? ` It keeps ${counted(negative, 'negative branch length')}.` : '';
  return `Tree: ${METHOD_LABELS[method]}, ${tree.rooted ? 'rooted' : 'unrooted'}.${kept}`;
}

export const treeAnalysis: Analysis<PhyloInputs, TreeOptions & InputOptions, TreeReport> = {
  name: 'tree',
  title: 'Build a tree',
  summary: 'A tree from an alignment, a distance matrix, a MAF file or a VCF, as Newick',
  example: 'egps tree cytb.fasta --model k2p --bootstrap 1000 --root midpoint -o cytb.nwk',
  accepts: ['alignment', 'distances', 'genome-alignment', 'variants'],
  inputs: INPUTS,
  options: { ...DISTANCE_OPTIONS, ...JOINING_OPTIONS, ...INPUT_OPTIONS },
  run: (inputs, given, task = {}) =>
    onInput(inputs, given, task, async (opened, options) => {
      const { data } = opened;
      const result: TreeResult =
        'values' in data
          ? { ...resolveJoiningOptions(options), tree: await treeFromDistances(data, options, task) }
          : await buildTree(data, options, task);
      return {
        ...result,
        notes: [
          ...opened.notes(),
          ...(result.distances ? [methodNote(result.distances)] : []),
          treeNote(result),
        ],
      };
    }),
  toText: ({ tree }) => [`${writeNewick(tree, formatNumber)}\n`],
  toJson: ({ distances, tree }) => ({
    model: distances?.model,
    columns: distances?.columns,
    sites: distances?.sites,
    rooted: tree.rooted,
    newick: writeNewick(tree),
  }),
  notes: ({ notes }) => notes,
};
