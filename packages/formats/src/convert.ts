import { UsageError } from '@egps/runtime';
import type { Analysis, Task } from '@egps/runtime';
import { choicesOf, inLargePieces } from '@egps/runtime/internal';
import { joinColumns } from './alignment/join.ts';
import { readDemes, writeDemes } from './demes/demes.ts';
import { referenceOf } from './demes/sampling.ts';
import { detectFormat, MATRIX_FORMATS } from './detect.ts';
import { emfToMaf } from './emf/to-maf.ts';
import { readFastaRecords } from './fasta/read.ts';
import { writeFasta } from './fasta/write.ts';
import { mafColumns } from './maf/columns.ts';
import { ANCESTORS, listMafSpecies } from './maf/species.ts';
import { writeEheatmap, writeMatrix } from './matrix/eheatmap.ts';
import { readMatrix } from './matrix/read.ts';
import { msFlags } from './demes/ms-flags.ts';
import { writeNexus } from './nexus/write.ts';
import type { PhylipStyle } from './phylip/write-alignment.ts';
import { readKinds } from './read-data.ts';
import type { PhyloData } from './read-data.ts';
import type { ByteSource } from './source/byte-source.ts';
import { textLines } from './text/lines.ts';
import { TREE_WRITERS, writeAlignment, writeDistances, writeTrees } from './write-data.ts';
import type { AlignmentFormat, DistanceFormat, TreeFormat } from './write-data.ts';

export interface ConvertOptions extends PhylipStyle {
  to?: AlignmentFormat | TreeFormat | DistanceFormat | 'maf' | 'eheatmap' | 'demes' | 'ms' | undefined;
  /** Those of a MAF file to keep. */
  species?: readonly string[] | undefined;
  /** For ms's flags: chromosomes by population, as `A=10`. */
  samples?: readonly string[] | undefined;
  /** For ms's flags: their N, as a size or a population. Default: 100,000. */
  reference?: string | undefined;
}

export interface Converted {
  format: string;
  /** It may be made as it is read. */
  text: Iterable<string> | AsyncIterable<string>;
}

const SUFFIXES: Record<NonNullable<ConvertOptions['to']>, RegExp> = {
  fasta: /\.(fa|fn|fna|faa|fas|fasta)$/i,
  clustal: /\.(aln|clu)$/i,
  msf: /\.msf$/i,
  mega: /\.mega?$/i,
  paml: /\.(pml|nuc|paml)$/i,
  phylip: /\.phy(lip)?$/i,
  nexus: /\.(nx|nex|nexus)$/i,
  newick: /\.(tre|tree|nwk|nh|newick)$/i,
  nhx: /\.nhx$/i,
  maf: /\.maf$/i,
  dist: /\.e?dist$/i,
  tsv: /\.tsv$/i,
  demes: /\.ya?ml$/i,
  ms: /\.ms$/i,
  eheatmap: /\.eheatmap$/i,
};
const PIECE_LETTERS = 1 << 24;

async function* asItIs(source: ByteSource, task: Task): AsyncGenerator<string> {
  for await (const { lines } of textLines(source, task)) yield lines.map((line) => `${line}\n`).join('');
}

async function mafAsAlignment(
  source: ByteSource,
  chosen: ConvertOptions['species'],
  task: Task,
): Promise<PhyloData> {
  const species = chosen ?? (await listMafSpecies([source], task)).filter((name) => name !== ANCESTORS);
  const tally = { blocks: 0, usedBlocks: 0, fullBlocks: 0, repeatBlocks: 0 };
  const alignment = await joinColumns(mafColumns([source], species, tally, PIECE_LETTERS, task));
  if (tally.usedBlocks < tally.blocks)
    task.onWarning?.(
      `Blocks with fewer than two of the species are left out: ${tally.blocks - tally.usedBlocks} of ${tally.blocks}.`,
    );
  if (tally.repeatBlocks > 0)
    task.onWarning?.('Where a block has several rows of a species, the first is used.');
  return { alignment };
}

async function textAs(source: ByteSource, options: ConvertOptions, task: Task): Promise<Converted['text']> {
  const { to, species, strict, interleaved, samples, reference } = options;
  const { format } = await detectFormat(source, task);
  if ((strict ?? interleaved) && to !== 'phylip')
    throw new UsageError('--strict and --interleaved are for PHYLIP.');
  if (species && (format !== 'maf' || to === 'maf'))
    throw new UsageError('--species is for making one alignment of a MAF file.');
  if (to === 'maf' && (format === 'emf' || format === 'maf'))
    return format === 'emf' ? emfToMaf(source, task) : asItIs(source, task);
  if (format === 'emf') throw new UsageError('EMF converts only to maf.');
  if ((samples ?? reference) && to !== 'ms')
    throw new UsageError("--samples and --reference are for ms's flags.");
  if (to === 'demes' || to === 'ms') {
    const model = await readDemes(source, task);
    return [
      to === 'ms'
        ? msFlags(model, samples ?? [], referenceOf(model, reference), task)
        : await writeDemes(model, task),
    ];
  }
  if (format === 'demes') throw new UsageError('A demographic model converts only to demes or ms.');
  if (MATRIX_FORMATS.includes(format)) {
    if (to !== 'tsv' && to !== 'eheatmap')
      throw new UsageError('A table of numbers converts only to tsv or eheatmap.');
    const matrix = await readMatrix(source, task);
    if (to === 'eheatmap') return writeEheatmap(matrix, task);
    if (matrix.rowAnnotations?.length || matrix.columnAnnotations?.length)
      task.onWarning?.('The annotations are left out. An .eheatmap file keeps them.');
    return writeMatrix(matrix);
  }
  if (format === 'fasta' && to === 'fasta') {
    const records = await readFastaRecords(source, task);
    // Unaligned sequences can be FASTA and nothing else.
    if (!records.some(({ sequence }) => sequence.includes(46)))
      return writeFasta({
        names: records.map(({ name }) => name),
        sequences: records.map(({ sequence }) => sequence),
      });
    return asItIs(source, task);
  }
  const data =
    format === 'maf'
      ? await mafAsAlignment(source, species, task)
      : await readKinds(source, ['alignment', 'trees', 'distances'], 'fasta', task);
  const { alignment, trees, distances } = data;
  if (distances) return writeDistances(distances, to as DistanceFormat, task);
  if (to === 'nexus') return writeNexus(data);
  return trees && (!alignment || to! in TREE_WRITERS)
    ? writeTrees(trees, to as TreeFormat, task)
    : writeAlignment(alignment!, to as AlignmentFormat, options, task);
}

async function* encoded(text: Converted['text']): AsyncGenerator<Uint8Array> {
  const encoder = new TextEncoder();
  for await (const piece of inLargePieces(text)) yield encoder.encode(piece);
}

export const convertAnalysis: Analysis<{ file: ByteSource }, ConvertOptions, Converted> = {
  name: 'convert',
  title: 'Convert',
  summary: 'An alignment, trees, distances, a table of numbers or a demographic model in another format',
  example: 'egps convert cytb.meg --to phylip --strict -o cytb.phy',
  accepts: ['alignment', 'tree', 'distances', 'genome-alignment', 'matrix', 'demography'],
  inputs: {
    file: {
      type: 'file',
      placeholder: 'FILE',
      label: 'File',
      help: 'An alignment, trees, a distance matrix, a table of numbers, a Demes model, or a MAF or EMF file.',
    },
  },
  options: {
    to: {
      type: 'choice',
      label: 'Format',
      help: 'What to write.',
      choices: choicesOf(Object.keys(SUFFIXES)),
      whenAbsent: "what the output's suffix says",
    },
    strict: {
      type: 'switch',
      label: 'Strict',
      help: 'For a PHYLIP alignment: names of ten characters. Each that is shortened is listed.',
    },
    interleaved: {
      type: 'switch',
      label: 'Interleaved',
      help: 'For a PHYLIP alignment: blocks of 50 columns.',
    },
    species: {
      type: 'names',
      label: 'Species',
      help: 'For a MAF file: the species whose blocks are joined.',
      whenAbsent: 'all',
    },
    samples: {
      type: 'names',
      label: 'Samples',
      help: "For ms's flags: chromosomes by population, as A=10,B=5.",
    },
    reference: {
      type: 'text',
      placeholder: 'N|POPULATION',
      label: 'Reference size',
      help: "For ms's flags: the N of their times and sizes, or a population whose latest size is taken.",
      whenAbsent: '100,000',
    },
  },
  async run({ file }, options, task = {}) {
    if (!options.to) throw new UsageError(`Give a format with --to: ${Object.keys(SUFFIXES).join(', ')}.`);
    return { format: options.to, text: await textAs(file, options, task) };
  },
  file: {
    bytes: ({ text }) => encoded(text),
    optionsFor: (name) => ({ to: Object.entries(SUFFIXES).find(([, suffix]) => suffix.test(name))?.[0] }),
  },
  toJson: ({ format }) => ({ format }),
  notes: () => [],
};
