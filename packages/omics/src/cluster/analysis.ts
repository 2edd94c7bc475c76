import { readMatrix, writeNewick, writeTable } from '@egps/formats';
import type { ByteSource, Column } from '@egps/formats';
import { formatNumber } from '@egps/formats/internal';
import { UsageError } from '@egps/runtime';
import type { Analysis, Task } from '@egps/runtime';
import { counted, resolveOptions, withFile } from '@egps/runtime/internal';
import { BACKEND_LABELS, METRIC_LABELS } from '../distance/options.ts';
import { TRANSFORM_OPTIONS } from '../transform/options.ts';
import type { TransformOptions } from '../transform/options.ts';
import { transformMatrix } from '../transform/transform.ts';
import { cutDendrogram, dendrogramTree, totalsOf } from './dendrogram.ts';
import type { Dendrogram } from './dendrogram.ts';
import { clusterMatrix } from './hierarchical.ts';
import type { Clustering } from './hierarchical.ts';
import { kMeans } from './k-means.ts';
import { CLUSTER_OPTIONS, K_MEANS_OPTIONS, LINKAGE_LABELS } from './options.ts';
import type { ClusterOptions, KMeansOptions } from './options.ts';

export interface ClusterAnalysisOptions
  extends ClusterOptions, TransformOptions, Pick<KMeansOptions, 'iterations' | 'seed'> {
  merges?: boolean | undefined;
  /** Cut the dendrogram into this many clusters. */
  k?: number | undefined;
  kmeans?: number | undefined;
}

export interface ClusterReport {
  names: string[];
  /** Absent after k-means. */
  dendrogram?: Clustering;
  /** What is written, if not Newick. */
  table?: Column[];
  notes: string[];
}

/** As R numbers them: −3 is the third row, and 3 the third merge. */
function mergeTable(dendrogram: Dendrogram): Column[] {
  const { count, left, right, heights } = dendrogram;
  const numbered = (node: number): number => (node < count ? -1 - node : node - count + 1);
  return [
    { name: 'left', values: Float64Array.from(left, numbered) },
    { name: 'right', values: Float64Array.from(right, numbered) },
    { name: 'height', values: heights },
    { name: 'size', values: totalsOf(dendrogram).slice(count) },
  ];
}

function membership(names: string[], clusters: Int32Array): Column[] {
  return [
    { name: 'id', values: names },
    { name: 'cluster', values: Float64Array.from(clusters, (cluster) => cluster || NaN) },
  ];
}

async function clusterFile(
  source: ByteSource,
  options: ClusterAnalysisOptions,
  task: Task,
): Promise<ClusterReport> {
  const { axis = 'rows', metric = 'euclidean', linkage = 'average', merges, k, kmeans, seed } = options;
  if ([merges, k, kmeans].filter(Boolean).length > 1)
    throw new UsageError('Give only one of --merges, --k and --kmeans.');
  if (options.logShift && !options.log) throw new UsageError('--log-shift needs --log.');
  if (options.by && !options.transform)
    throw new UsageError('--by needs --transform. To cluster the columns, give --axis columns.');
  const matrix = transformMatrix(await readMatrix(source, task), options, task);
  const names = axis === 'rows' ? matrix.rowNames : matrix.columnNames;
  const what = `Clustered ${counted(names.length, axis.slice(0, -1))}. Distance: ${METRIC_LABELS[metric]}.`;
  if (kmeans) {
    const { clusters, iterations } = await kMeans(matrix, { ...options, k: kmeans }, task);
    return {
      names,
      table: membership(names, clusters),
      notes: [`${what} k-means, with seed ${seed}, took ${counted(iterations, 'iteration')}.`],
    };
  }
  if (k && k > names.length)
    throw new UsageError(`--k cannot be more than the ${counted(names.length, axis.slice(0, -1))}.`);
  const dendrogram = await clusterMatrix(matrix, options, task);
  const table = k
    ? membership(names, cutDendrogram(dendrogram, k))
    : merges
      ? mergeTable(dendrogram)
      : undefined;
  return {
    names,
    dendrogram,
    table,
    notes: [
      `${what} Linkage: ${LINKAGE_LABELS[linkage]}. Computed on the ${BACKEND_LABELS[dendrogram.backend]}.`,
    ],
  };
}

export const clusterAnalysis: Analysis<{ matrix: ByteSource }, ClusterAnalysisOptions, ClusterReport> = {
  name: 'cluster',
  title: 'Cluster',
  summary: "A matrix's rows or columns clustered, as Newick, merges or membership",
  example: 'egps cluster counts.csv --log 2 --top 2000 --transform z-score --linkage ward --k 6',
  accepts: ['matrix'],
  inputs: {
    matrix: {
      type: 'file',
      placeholder: 'MATRIX',
      label: 'Matrix',
      help: 'TSV, CSV, xlsx, GCT, a GEO series matrix, or the values of an .eheatmap file.',
    },
  },
  options: {
    ...CLUSTER_OPTIONS,
    merges: {
      type: 'switch',
      label: 'Merges',
      help: 'Write left, right, height and size for each merge. As in R, −3 is the third row and 3 the third merge.',
    },
    k: {
      type: 'number',
      whole: true,
      min: 1,
      label: 'Clusters',
      help: "Cut the dendrogram into this many, and write each row's.",
    },
    kmeans: K_MEANS_OPTIONS.k,
    iterations: K_MEANS_OPTIONS.iterations,
    seed: K_MEANS_OPTIONS.seed,
    ...TRANSFORM_OPTIONS,
  },
  async run({ matrix }, options, task = {}) {
    try {
      return await clusterFile(matrix, resolveOptions(clusterAnalysis.options, options), task);
    } catch (error) {
      throw withFile(error, matrix.name);
    }
  },
  toText: ({ names, dendrogram, table }) =>
    table ? writeTable(table) : [`${writeNewick(dendrogramTree(dendrogram!, names), formatNumber)}\n`],
  toJson: ({ names, dendrogram, table = [] }) => ({
    names,
    backend: dendrogram?.backend,
    newick: dendrogram && writeNewick(dendrogramTree(dendrogram, names)),
    ...Object.fromEntries(table.map(({ name, values }) => [name, [...values]])),
  }),
  notes: ({ notes }) => notes,
};
