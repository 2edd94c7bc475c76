import { readMatrix, readSampleList } from '@egps/formats';
import type { ByteSource, Description } from '@egps/formats';
import type { DataFile } from '../data/data-file.ts';
import { GENOME_FILES } from './gene.ts';
import { findSampleTables, ofType } from './partners.ts';
import { isView } from './tool.ts';
import type { Example, Tool } from './tool.ts';

/** The newest table that names most of a matrix's columns, or else the newest list of some of them. */
async function findGroups(matrix: ByteSource, files: readonly DataFile[]): Promise<ByteSource | undefined> {
  const [table, lists] = [(await findSampleTables(matrix, files)).at(-1), ofType(files, 'samples')];
  if (table ?? lists.length === 0) return table;
  const columns = new Set((await readMatrix(matrix)).columnNames);
  const entries = await Promise.all(lists.map((list) => readSampleList(list)));
  return lists.findLast((_, at) => entries[at]!.some(({ sample }) => columns.has(sample)));
}

const holdsCounts = ({ name }: ByteSource): boolean => /(?<!norm.*)counts/i.test(name);

async function openDeg([chosen]: readonly DataFile[], files: readonly DataFile[]): Promise<HTMLElement> {
  const { source, description } = chosen!;
  // If a file can no longer be read, the element says so.
  const groups =
    description?.type === 'matrix' ? await findGroups(source, files).catch(() => undefined) : undefined;
  const options = holdsCounts(source) ? { scale: 'counts' } : {};
  return Object.assign(document.createElement('egps-deg'), {
    controls: true,
    opens: true,
    options,
    groups,
    data: source,
  });
}

/** MAP's smallest window has twenty proteins. */
const hasIntensities = (file: Description): boolean =>
  file.type === 'matrix' && file.columns > 1 && file.rows > 20;

export const DEG_TOOLS: Tool[] = [
  {
    label: 'Differential expression',
    help: 'Compare two groups of samples, with a volcano plot. A sample table or list in this panel is used.',
    suits: (file) => (file.type === 'matrix' && file.columns > 2) || isView(file, 'deg'),
    leads: ({ source }) => holdsCounts(source),
    open: openDeg,
  },
  {
    label: 'MAP proteomics',
    help: 'Proteins that differ between two samples of a mass-spectrometry run. Several files are combined as runs.',
    suits: (file) => hasIntensities(file) || isView(file, 'map'),
    leads: ({ source }) => /\.pro(\.gz)?$/i.test(source.name),
    suitsAmongOthers: hasIntensities,
    open: (chosen) =>
      Object.assign(document.createElement('egps-map'), {
        controls: true,
        opens: true,
        data: chosen.map(({ source }) => source),
      }),
  },
];

export const DEG_EXAMPLES: Example[] = [
  {
    title: 'Differential expression',
    about:
      'Simulated RNA-seq counts of 8,000 genes in four treated and four control samples, as a volcano plot.',
    files: ['simulated-counts.tsv', 'simulated-groups.tsv', ...GENOME_FILES],
    tool: 'Differential expression',
  },
  {
    title: 'Proteins that change',
    about: 'Simulated intensities of 5,000 proteins in two samples, tested by MAP.',
    files: ['simulated-intensities.pro', ...GENOME_FILES],
    tool: 'MAP proteomics',
  },
];
