import type { EgpsScan } from '@egps/elements';
import type { Description } from '@egps/formats';
import type { DataFile } from '../data/data-file.ts';
import { findPopulations } from './partners.ts';
import { isView } from './tool.ts';
import type { Example, Tool } from './tool.ts';
import { viewer } from './viewer.ts';

/** More than this would make an unreadable first figure. The rest are there to tick. */
const FIRST_POPULATIONS = 3;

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

const isVcf = (file: Description): boolean => file.type === 'variants';

export const VARIANT_TOOLS: Tool[] = [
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
];

export const VARIANT_EXAMPLES: Example[] = [
  {
    title: 'A selective sweep',
    about: 'Simulated genotypes of three populations. Diversity collapses in one of them, on chr2.',
    files: ['simulated-sweep.vcf.bgz', 'simulated-populations.tsv'],
    tool: 'Window scan',
  },
  {
    title: 'The records of a VCF',
    about: 'The same simulated genotypes as a table, from any place or region.',
    files: ['simulated-sweep.vcf.bgz'],
    tool: 'Look',
  },
  {
    title: 'A filter for a VCF',
    about: 'Choose sites and samples of that simulated file, and see what each filter removes.',
    files: ['simulated-sweep.vcf.bgz'],
    tool: 'Filter',
  },
];
