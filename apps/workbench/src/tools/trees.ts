import type { Description } from '@egps/formats';
import type { DataFile } from '../data/data-file.ts';
import { ofType } from './partners.ts';
import { isView } from './tool.ts';
import type { Example, Tool } from './tool.ts';
import { viewer } from './viewer.ts';

/** A MAF file's list of species saves reading it twice. */
function withSpecies<Element extends { files: object }>(
  element: Element,
  [chosen, ...others]: readonly DataFile[],
  files: readonly DataFile[],
): Element {
  const name = chosen!.source.name;
  const config = ofType(files, 'species').findLast(
    (list) =>
      list.name === name.replace(/[^/]*$/, 'maf.config') ||
      (others.length === 0 && list.name === `${name}.config`),
  );
  return config && chosen!.description?.format === 'maf'
    ? Object.assign(element, { files: { config } })
    : element;
}

const isInParts = (file: Description): boolean => file.type === 'variants' || file.format === 'maf';

const hasSequences = (file: Description): boolean =>
  file.type === 'alignment' || file.format === 'maf' || (file.type === 'variants' && file.samples > 1);

export const TREE_TOOLS: Tool[] = [
  {
    label: 'Build a tree',
    help: 'Neighbour joining, BIONJ or UPGMA, with bootstrap support',
    suits: (file) => hasSequences(file) || file.type === 'distances',
    suitsAmongOthers: isInParts,
    open: (chosen, files) =>
      withSpecies(
        Object.assign(viewer('egps-tree')(chosen, files), { builds: true, opens: true }),
        chosen,
        files,
      ),
  },
  {
    label: 'View the alignment',
    help: 'Colours, consensus, search and export',
    suits: (file) => isView(file, 'alignment'),
    open: viewer('egps-alignment'),
  },
  {
    label: 'Distances',
    help: 'As a table or a heat map',
    suits: (file) => hasSequences(file) || isView(file, 'distances'),
    suitsAmongOthers: isInParts,
    open: (chosen, files) => withSpecies(viewer('egps-distances')(chosen, files), chosen, files),
  },
  {
    label: 'View the tree',
    help: 'Lay out, edit, style and annotate',
    suits: (file) => isView(file, 'tree') || (file.type === 'alignment' && file.trees !== undefined),
    open: (chosen, files) => Object.assign(viewer('egps-tree')(chosen, files), { opens: true }),
  },
];

export const TREE_EXAMPLES: Example[] = [
  {
    title: 'A tree with four clades',
    about: 'A simulated alignment of 24 sequences, and its neighbour-joining tree.',
    files: ['simulated-clades.fasta'],
    tool: 'Build a tree',
  },
  {
    title: 'An alignment',
    about: 'Those simulated sequences in colour, with their consensus.',
    files: ['simulated-clades.fasta'],
    tool: 'View the alignment',
  },
  {
    title: 'Distances between sequences',
    about: 'Of the same simulated alignment, as a table or a heat map.',
    files: ['simulated-clades.fasta'],
    tool: 'Distances',
  },
  {
    title: 'A tree to edit',
    about: 'A simulated genealogy, to re-root, style and annotate.',
    files: ['simulated-genealogy.nwk'],
    tool: 'View the tree',
  },
];
