import type { GeneFiles } from '@egps/elements';
import type { Description } from '@egps/formats';
import type { DataFile } from '../data/data-file.ts';
import { isView } from './tool.ts';
import type { Example, Tool } from './tool.ts';

/** Simulated, with the top hits of the examples of expression and of proteins. */
export const GENOME_FILES: string[] = ['simulated-genomes.maf.bgz', 'simulated-genes.gtf'];

/** Up to so many bytes, the files open on their first gene. */
const SMALL = 2e6;

const isInput = (file: Description): boolean => file.format === 'maf' || file.format === 'annotation';

/** The chosen files; for what they lack, the newest annotation, and the MAF files that start with the species of the newest. */
function partnersOf(
  chosen: readonly DataFile[],
  files: readonly DataFile[],
): { mafs: DataFile[]; gtf: DataFile | undefined } {
  const inFormat = (some: readonly DataFile[], format: string): DataFile[] =>
    some.filter(({ description }) => description?.format === format);
  const speciesOf = (file: DataFile | undefined): string | false =>
    file?.description?.type === 'genome-alignment' && file.description.names[0]!;
  const [own, all] = [inFormat(chosen, 'maf'), inFormat(files, 'maf')];
  const mafs = own.length > 0 ? own : all.filter((file) => speciesOf(file) === speciesOf(all.at(-1)));
  return { mafs, gtf: inFormat([...files, ...chosen], 'annotation').at(-1) };
}

export function findGeneFiles(chosen: readonly DataFile[], files: readonly DataFile[]): GeneFiles {
  const { mafs, gtf } = partnersOf(chosen, files);
  return mafs.length > 0 || chosen.length > 0
    ? { maf: mafs.map(({ source }) => source), gtf: gtf?.source }
    : {};
}

function openGene(chosen: readonly DataFile[], files: readonly DataFile[]): HTMLElement {
  const element = Object.assign(document.createElement('egps-gene'), { controls: true });
  if (chosen[0]?.description?.type === 'view') return Object.assign(element, { data: chosen[0].source });
  const { mafs, gtf } = partnersOf(chosen, files);
  const isSmall = [...mafs, gtf].reduce((sum, file) => sum + (file?.bytes ?? Infinity), 0) <= SMALL;
  const query =
    isSmall && gtf?.description?.type === 'genes' && chosen.includes(gtf) && gtf.description.first;
  return Object.assign(element, { files: findGeneFiles(chosen, files), options: query ? { query } : {} });
}

export const GENE_TOOLS: Tool[] = [
  {
    label: 'Gene to tree',
    help: "A gene's or a region's alignment, distances and tree: from MAF files and a GTF or GFF3 in this panel, or else from Ensembl.",
    suits: (file) => isInput(file) || isView(file, 'gene'),
    suitsAmongOthers: isInput,
    mixesTypes: true,
    opensEmpty: true,
    open: openGene,
  },
];

export const GENE_EXAMPLES: Example[] = [
  {
    title: 'From a gene to its tree',
    about: 'A simulated gene in eight species, from a MAF file and a GTF. In one of them it is broken.',
    files: GENOME_FILES,
    together: true,
    tool: 'Gene to tree',
  },
];
