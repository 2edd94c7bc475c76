import type { EgpsScan } from '@egps/elements';
import type { Description } from '@egps/formats';
import type { DataFile } from './data-file.ts';
import { findPopulations } from './partners.ts';

/** Something that can be done with a file. */
export interface Tool {
  label: string;
  help: string;
  suits(file: Description): boolean;
  /** The element that does it. `files` is all that the data panel holds. */
  open(file: DataFile, files: readonly DataFile[]): HTMLElement | Promise<HTMLElement>;
}

/** More than this would make an unreadable first figure. The rest are there to tick. */
const FIRST_POPULATIONS = 3;

function viewer<Tag extends 'egps-scan' | 'egps-tree'>(
  tag: Tag,
  { source }: DataFile,
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), { controls: true, data: source });
}

async function openScan(file: DataFile, files: readonly DataFile[]): Promise<EgpsScan> {
  const scan = viewer('egps-scan', file);
  // If a file can no longer be read, the element says so.
  const { files: partners, names } = await findPopulations(file.source, files).catch(() => ({
    files: {},
    names: [],
  }));
  scan.files = partners;
  scan.options = {
    stats: names.length > 1 ? ['pi', 'tajima_d', 'fst'] : ['pi', 'theta', 'tajima_d'],
    populations: names.length > FIRST_POPULATIONS ? names.slice(0, FIRST_POPULATIONS) : undefined,
  };
  return scan;
}

const isView = (file: Description, kind: string): boolean =>
  file.type === kind || (file.type === 'view' && file.kind === kind);

export const TOOLS: readonly Tool[] = [
  {
    label: 'Window scan',
    help: 'Diversity, neutrality tests and differentiation along the genome. A population table or sample lists in this panel are used.',
    suits: ({ type }) => type === 'variants',
    open: openScan,
  },
  {
    label: 'Build a tree',
    help: 'A neighbour-joining tree of the sequences',
    suits: ({ type }) => type === 'alignment',
    open: (file) => viewer('egps-tree', file),
  },
  {
    label: 'View the tree',
    help: 'Pan, zoom and export',
    suits: (file) => isView(file, 'tree'),
    open: (file) => viewer('egps-tree', file),
  },
  {
    label: 'View the scan',
    help: 'Pan, zoom and export',
    suits: (file) => isView(file, 'scan'),
    open: (file) => viewer('egps-scan', file),
  },
];

export function toolsFor({ description }: DataFile): Tool[] {
  return description ? TOOLS.filter((tool) => tool.suits(description)) : [];
}
