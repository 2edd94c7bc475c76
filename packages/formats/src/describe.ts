import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { surveyAnnotation } from './annotation/read.ts';
import { basesWithin } from './bed/intervals.ts';
import { readBed } from './bed/read.ts';
import { insertSummary, readInsertLengths } from './ciri/library.ts';
import { readCircRnas } from './ciri/read.ts';
import type { Compression } from './compression/decompress.ts';
import { readResolvedDemes } from './demes/demes.ts';
import { detectFormat, isScanHeader, MATRIX_FORMATS } from './detect.ts';
import type { Format } from './detect.ts';
import { guessAlphabet } from './alignment/alignment.ts';
import type { Alphabet } from './alignment/alignment.ts';
import { lengthFault } from './alignment/rows.ts';
import { emfToMaf } from './emf/to-maf.ts';
import { ALIGN_FIRST, readFastaRecords } from './fasta/read.ts';
import { readMafConfig, speciesOf, surveyMaf } from './maf/species.ts';
import { readMatrix } from './matrix/read.ts';
import { countTips, totalLength } from './newick/tree.ts';
import { READERS } from './read-data.ts';
import type { PhyloData } from './read-data.ts';
import { readPopulationTable, readSampleList } from './samples/read.ts';
import { readSavedView } from './saved-view/saved-view.ts';
import type { ByteSource } from './source/byte-source.ts';
import { tableRows } from './table/read.ts';
import { countRecords } from './vcf/census.ts';
import { openVcf } from './vcf/header.ts';
import { readIndex } from './vcf/index/read-index.ts';

/** What a file holds. `records` and `contigs` are absent when they were not counted, and a VCF then has its samples' `names`. */
export type Contents =
  | {
      type: 'variants';
      version?: string | undefined;
      samples: number;
      names?: string[];
      records?: number;
      contigs?: number;
    }
  | { type: 'index'; contigs: number }
  /** After joining those that overlap. */
  | { type: 'regions'; contigs: number; regions: number; bases: number }
  | { type: 'genome-alignment'; blocks: number; species: number; names: string[] }
  /** `first` is the name of the first gene. */
  | { type: 'genes'; genes: number; features: number; first: string | null }
  | { type: 'alignment'; alphabet: Alphabet; sequences: number; columns: number; trees?: number }
  | { type: 'distances'; taxa: number }
  | { type: 'species'; species: number }
  | { type: 'sequences'; alphabet: Alphabet; sequences: number; shortest: number; longest: number }
  /** `tips` and `totalLength` are of the first tree. */
  | { type: 'tree'; trees: number; tips: number; totalLength: number | null }
  | { type: 'samples'; samples: number }
  | { type: 'populations'; samples: number; populations: number }
  | { type: 'scan'; rows: number; columns: number }
  | { type: 'matrix'; rows: number; columns: number }
  | { type: 'demography'; populations: number }
  | { type: 'circrna'; circRnas: number; junctionReads: number }
  | { type: 'insert-lengths'; pairs: number; meanLength: number | null }
  | { type: 'view'; kind: string };

export type Description = Contents & { format: Format; compression: Compression };

export interface DescribeOptions {
  /** Whether to read all of a VCF to count and check its records. Default: true. */
  countRecords?: boolean;
}

const GAP = 45;

type Describer = (source: ByteSource, task: Task, options: DescribeOptions) => Promise<Contents>;

function contentsOf({ alignment, trees, distances }: PhyloData): Contents {
  if (distances) return { type: 'distances', taxa: distances.names.length };
  if (!alignment)
    return {
      type: 'tree',
      trees: trees!.length,
      tips: countTips(trees![0]!),
      totalLength: totalLength(trees![0]!) ?? null,
    };
  const { alphabet, names, columns } = alignment;
  return {
    type: 'alignment',
    alphabet,
    sequences: names.length,
    columns,
    ...(trees && { trees: trees.length }),
  };
}

const describeMatrix: Describer = async (source, task) => {
  const { rowNames, columnNames } = await readMatrix(source, task);
  return { type: 'matrix', rows: rowNames.length, columns: columnNames.length };
};

/** The other formats are read whole. */
const DESCRIBERS: Partial<Record<Format, Describer>> = {
  async vcf(source, task, options) {
    const vcf = await openVcf(source, task);
    const contents = {
      type: 'variants',
      version: vcf.header.version,
      samples: vcf.header.samples.length,
    } as const;
    if (options.countRecords === false) return { ...contents, names: [...vcf.header.samples] };
    const counts = [...(await countRecords(vcf, task)).values()];
    return { ...contents, records: counts.reduce((sum, count) => sum + count, 0), contigs: counts.length };
  },

  async 'vcf-index'(source, task) {
    return { type: 'index', contigs: (await readIndex(source, task)).contigs.length };
  },

  async bed(source, task) {
    const contents = { type: 'regions' as const, contigs: 0, regions: 0, bases: 0 };
    for (const intervals of (await readBed(source, task)).values()) {
      contents.contigs++;
      contents.regions += intervals.length / 2;
      contents.bases += basesWithin(intervals, 1, Infinity);
    }
    return contents;
  },

  async maf(source, task) {
    const { blocks, species } = await surveyMaf(source, task);
    return { type: 'genome-alignment', blocks, species: species.length, names: species };
  },

  annotation: async (source, task) => ({ type: 'genes', ...(await surveyAnnotation(source, task)) }),

  async emf(source, task) {
    const species = new Set<string>();
    let blocks = 0;
    for await (const text of emfToMaf(source, task)) {
      blocks += Number(/^a$/m.test(text));
      for (const [, name] of text.matchAll(/^s (\S+)/gm)) species.add(speciesOf(name!));
    }
    return { type: 'genome-alignment', blocks, species: species.size, names: [...species] };
  },

  'maf-config': async (source, task) => ({
    type: 'species',
    species: (await readMafConfig(source, task)).length,
  }),

  async fasta(source, task) {
    const records = await readFastaRecords(source, task);
    const lengths = records.map(({ sequence }) => sequence.length).toSorted((a, b) => a - b);
    const common = {
      alphabet: guessAlphabet(records.map(({ sequence }) => sequence)),
      sequences: records.length,
    };
    const fault = lengthFault(records, source.name, ALIGN_FIRST);
    if (!fault) return { type: 'alignment', ...common, columns: lengths[0]! };
    // Without gaps they are plainly not aligned yet, which is no fault.
    if (records.some(({ sequence }) => sequence.includes(GAP))) task.onWarning?.(fault.message);
    return { type: 'sequences', ...common, shortest: lengths[0]!, longest: lengths.at(-1)! };
  },

  async 'sample-list'(source, task) {
    const entries = await readSampleList(source, task);
    return { type: 'samples', samples: new Set(entries.map(({ sample }) => sample)).size };
  },

  async 'population-table'(source, task) {
    const entries = await readPopulationTable(source, task);
    return {
      type: 'populations',
      samples: new Set(entries.map(({ sample }) => sample)).size,
      populations: new Set(entries.map(({ population }) => population).filter(Boolean)).size,
    };
  },

  async 'scan-table'(source, task) {
    const size = { rows: -1, columns: 0 };
    for await (const rows of tableRows(source, isScanHeader, task)) {
      size.rows += rows.length;
      size.columns ||= rows[0]?.cells.filter(Boolean).length ?? 0;
    }
    return { type: 'scan', ...size };
  },

  demes: async (source, task) => ({
    type: 'demography',
    populations: (await readResolvedDemes(source, task)).demes.length,
  }),

  async ciri(source, task) {
    const contents = { type: 'circrna' as const, circRnas: 0, junctionReads: 0 };
    for await (const { reads } of readCircRnas(source, task)) {
      contents.circRnas++;
      contents.junctionReads += reads;
    }
    return contents;
  },

  async 'ciri-library'(source, task) {
    const { pairs, meanLength } = insertSummary(await readInsertLengths(source, task));
    return { type: 'insert-lengths', pairs, meanLength: pairs > 0 ? meanLength : null };
  },

  async 'saved-view'(source, task) {
    return { type: 'view', kind: (await readSavedView(source, task)).kind };
  },
};

/** What a file is, and how much it holds. */
export async function describeSource(
  source: ByteSource,
  options: DescribeOptions = {},
  task: Task = {},
): Promise<Description> {
  const { format, compression } = await detectFormat(source, task);
  if (!format) {
    throw new InputError('its format is not recognised', {
      file: source.name,
      remedy:
        'Give a VCF, a BED file, an alignment, a tree, a distance matrix, a table of numbers, a list of samples or a table of populations',
    });
  }
  const describe = MATRIX_FORMATS.includes(format) ? describeMatrix : DESCRIBERS[format];
  const contents =
    (await describe?.(source, task, options)) ?? contentsOf(await READERS[format]!(source, task));
  return Object.assign({ type: contents.type, format, compression }, contents);
}
