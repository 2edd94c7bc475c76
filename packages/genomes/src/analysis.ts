import { writeAlignment, writeDistances, writeNewick } from '@egps/formats';
import type { ByteSource } from '@egps/formats';
import { formatNumber, formatRegion, squareOf } from '@egps/formats/internal';
import { treeAnalysis } from '@egps/phylo';
import type { TreeOptions } from '@egps/phylo';
import { UsageError } from '@egps/runtime';
import type { Analysis, Task } from '@egps/runtime';
import { choicesOf } from '@egps/runtime/internal';
import { alignGene, locate } from './align-gene.ts';
import type { GeneAlignment, GeneChoice } from './align-gene.ts';
import { BROWSER_OPTIONS, browserUrl } from './browser-links.ts';
import type { BrowserOptions } from './browser-links.ts';
import { compareSpecies } from './compare.ts';
import type { Comparison } from './compare.ts';
import { ensemblSource } from './ensembl/source.ts';
import type { EnsemblOptions } from './ensembl/source.ts';
import { localSource } from './local-source.ts';
import { CHOICE_OPTIONS, ENSEMBL_OPTIONS } from './options.ts';
import { regionIn } from './query.ts';
import type { GenomeSource } from './source.ts';

/** With MAF files nothing is fetched. */
export interface GeneInputs {
  maf?: readonly ByteSource[] | undefined;
  gtf?: ByteSource | undefined;
}

export interface GeneOptions
  extends GeneChoice, EnsemblOptions, BrowserOptions, Omit<TreeOptions, 'fourfold'> {
  /** A gene's symbol or ID, or a region. */
  query?: string | undefined;
  /** Default: `tree`. */
  as?: 'alignment' | 'distance' | 'tree' | 'link' | undefined;
}

export type GeneReport = (GeneAlignment & Partial<Comparison>) | { url: string; notes: string[] };

const TREE_KEYS = [
  'model',
  'gaps',
  'bootstrap',
  'method',
  'root',
  'outgroup',
  'ambiguous',
  'frequencies',
  'seed',
];

export function sourceOf({ maf, gtf }: GeneInputs, options: EnsemblOptions): GenomeSource {
  if (options.species?.includes(','))
    throw new UsageError('There is one query species. Name the others as the species to keep (--keep).');
  if (maf?.length) return localSource({ maf, gtf }, options);
  if (gtf) throw new UsageError('An annotation goes with MAF files (--maf). Ensembl has its own.');
  return ensemblSource(options);
}

/** Only a symbol for Ensembl's new site is looked up, as that needs an ID. */
async function linkOf(inputs: GeneInputs, options: GeneOptions, task: Task): Promise<string> {
  const { query = '', browser, assembly, species } = options;
  if (browser !== 'ensembl' || regionIn(query) || /^ENS[A-Z]*G\d/.test(query))
    return browserUrl(query, { browser, assembly: assembly ?? species });
  const { locus } = await locate(sourceOf(inputs, options), query, {}, task);
  const known = /^GRCh3[78]/.test(locus.assembly ?? '') ? locus.assembly : species;
  return browserUrl(/^ENS[A-Z]*G\d/.test(locus.id!) ? locus.id! : formatRegion(locus), {
    browser,
    assembly: assembly ?? known,
  });
}

export const geneAnalysis: Analysis<GeneInputs, GeneOptions, GeneReport> = {
  name: 'gene',
  title: 'Gene to tree',
  summary: "A gene's or a region's alignment, distances or tree, from Ensembl or from MAF files",
  example: 'egps gene BRCA2 --maf chr13.maf.gz --gtf gencode.gtf.gz --part cds --as tree --bootstrap 100',
  accepts: ['genome-alignment'],
  inputs: {
    maf: {
      type: 'files',
      flag: 'maf',
      placeholder: 'FILE',
      label: 'MAF files',
      help: 'A genome alignment to use in place of Ensembl, with no network. There may be several.',
    },
    gtf: {
      type: 'file',
      flag: 'gtf',
      placeholder: 'FILE',
      label: 'Annotation',
      help: 'The genes of the query species, as GTF or GFF3, on the assembly of the MAF files. A region needs none.',
    },
  },
  options: {
    query: {
      type: 'text',
      positional: true,
      placeholder: 'SYMBOL|REGION',
      label: 'Gene or region',
      help: 'A symbol such as BRCA2, the ID of a gene, a transcript or a protein, or a region such as chr13:32,315,000-32,320,000.',
    },
    as: {
      type: 'choice',
      label: 'Result',
      help: "Aligned FASTA, a PHYLIP matrix, a Newick tree, or the address of a genome browser's page.",
      choices: choicesOf({ alignment: 'Alignment', distance: 'Distances', tree: 'Tree', link: 'Link' }),
      default: 'tree',
    },
    species: {
      type: 'text',
      placeholder: 'NAME',
      label: 'Query species',
      help: 'The species that the gene or region is of, such as mus_musculus. For MAF files it is a name such as mm39, by default that of the first row.',
      whenAbsent: 'homo_sapiens',
    },
    ...CHOICE_OPTIONS,
    ...ENSEMBL_OPTIONS,
    ...Object.fromEntries(
      TREE_KEYS.map((key) => [key, { ...treeAnalysis.options[key]!, group: 'Distances and tree' }]),
    ),
    ...BROWSER_OPTIONS,
  },
  async run(inputs, options, task = {}) {
    const { query = '', as = 'tree' } = options;
    if (as === 'link') return { url: await linkOf(inputs, options, task), notes: [] };
    const gene = await alignGene(sourceOf(inputs, options), query, options, task);
    if (as === 'alignment') return gene;
    const comparison = await compareSpecies(gene, as, options, task);
    return { ...gene, ...comparison, notes: [...gene.notes, ...comparison.notes] };
  },
  toText(report) {
    if ('url' in report) return [`${report.url}\n`];
    if (report.tree) return [`${writeNewick(report.tree, formatNumber)}\n`];
    return report.distances
      ? writeDistances(report.distances, 'phylip')
      : writeAlignment(report.alignment, 'fasta');
  },
  toJson(report) {
    if ('url' in report) return { url: report.url };
    const { locus, part, transcripts, flags, alignment, distances, tree } = report;
    const { names, sequences, columns } = alignment;

    return {
      locus,
      part,
      transcripts,
      flags,
      names,
      columns,
      model: distances?.model,
      sequences: distances ? undefined : sequences.map((letters) => new TextDecoder().decode(letters)),
      distances: distances && squareOf(distances),
      errors: distances?.errors && squareOf({ names, values: distances.errors }),
      newick: tree && writeNewick(tree),
    };
  },
  notes: ({ notes }) => notes,
};
