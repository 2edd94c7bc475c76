import type { EgpsScan } from '@egps/elements';
import { withIndexes } from '@egps/elements/internal';
import type { ByteSource, Description } from '@egps/formats';
import type { DataFile } from './data-file.ts';
import { findPopulations, findSampleTables, ofType } from './partners.ts';
import { isView } from './tool.ts';
import type { Tool } from './tool.ts';
import { ALIGN_TOOLS } from './align-tools.ts';
import { GENE_TOOLS } from './gene-tools.ts';
import { TEXT_TOOLS } from './text-tools.ts';
import { DEG_TOOLS } from './deg-tools.ts';
import { SETS_TOOLS } from './sets-tools.ts';
import { CIRC_TOOLS } from './circ-tools.ts';

type Tag = 'egps-alignment' | 'egps-distances' | 'egps-scan' | 'egps-tree' | 'egps-vcf' | 'egps-vcf-filter';

/** More than this would make an unreadable first figure. The rest are there to tick. */
const FIRST_POPULATIONS = 3;

/** With their indexes, if the panel has them. */
function sourcesOf(chosen: readonly DataFile[], files: readonly DataFile[]): ByteSource[] {
  return withIndexes([...chosen.map(({ source }) => source), ...ofType(files, 'index')]).slice(
    0,
    chosen.length,
  );
}

function viewer<Name extends Tag>(
  tag: Name,
): (chosen: readonly DataFile[], files: readonly DataFile[]) => HTMLElementTagNameMap[Name] {
  return (chosen, files) =>
    Object.assign(document.createElement(tag), { controls: true, data: sourcesOf(chosen, files) });
}

async function openScan(chosen: readonly DataFile[], files: readonly DataFile[]): Promise<EgpsScan> {
  const scan = viewer('egps-scan')(chosen, files);
  if (chosen[0]!.description?.type !== 'variants') return scan;
  // If a file can no longer be read, the element says so.
  const { files: partners, names } = await findPopulations(chosen[0]!.source, files).catch(() => ({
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

async function openHeatmap(chosen: readonly DataFile[], files: readonly DataFile[]): Promise<HTMLElement> {
  const { source, description } = chosen[0]!;
  const tables = description?.type === 'matrix' ? await findSampleTables(source, files).catch(() => []) : [];
  return Object.assign(document.createElement('egps-heatmap'), {
    controls: true,
    opens: true,
    data: [source, ...tables],
  });
}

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

const isVcf = (file: Description): boolean => file.type === 'variants';

const hasSequences = (file: Description): boolean =>
  file.type === 'alignment' || file.format === 'maf' || (file.type === 'variants' && file.samples > 1);

export const TOOLS: readonly Tool[] = [
  {
    label: 'Window scan',
    help: 'Diversity, neutrality tests and differentiation along the genome. A population table or sample lists in this panel are used.',
    suits: (file) => (file.type === 'variants' && file.samples > 0) || isView(file, 'scan'),
    suitsAmongOthers: isVcf,
    open: openScan,
  },
  {
    label: 'Look',
    help: 'The records as a table, from any place or region',
    suits: (file) => file.type === 'variants' || isView(file, 'vcf'),
    suitsAmongOthers: isVcf,
    open: viewer('egps-vcf'),
  },
  {
    label: 'Filter',
    help: 'Keep some sites and samples, and save them as a new VCF',
    suits: (file) => file.type === 'variants' || isView(file, 'vcf-filter'),
    suitsAmongOthers: isVcf,
    open: (chosen, files) => Object.assign(viewer('egps-vcf-filter')(chosen, files), { opens: true }),
  },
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
  {
    label: 'Heat map',
    help: 'Transform, cluster and annotate. Tables in this panel that name its columns are used.',
    suits: (file) => file.type === 'matrix' || isView(file, 'heatmap'),
    open: openHeatmap,
  },
  {
    label: 'Simulator',
    help: 'Draw a history of populations, and simulate samples from it',
    suits: (file) => file.type === 'demography' || isView(file, 'simulator'),
    opensEmpty: true,
    open: ([chosen]) =>
      Object.assign(document.createElement('egps-simulator'), {
        controls: true,
        opens: true,
        data: chosen?.source,
      }),
  },
  ...DEG_TOOLS,
  ...SETS_TOOLS,
  ...CIRC_TOOLS,
  ...ALIGN_TOOLS,
  ...GENE_TOOLS,
  ...TEXT_TOOLS,
];
