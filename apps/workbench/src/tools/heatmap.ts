import type { DataFile } from '../data/data-file.ts';
import { findSampleTables } from './partners.ts';
import { isView } from './tool.ts';
import type { Example, Tool } from './tool.ts';

async function openHeatmap(chosen: readonly DataFile[], files: readonly DataFile[]): Promise<HTMLElement> {
  const { source, description } = chosen[0]!;
  const tables = description?.type === 'matrix' ? await findSampleTables(source, files).catch(() => []) : [];
  return Object.assign(document.createElement('egps-heatmap'), {
    controls: true,
    opens: true,
    data: [source, ...tables],
  });
}

export const HEATMAP_TOOLS: Tool[] = [
  {
    label: 'Heat map',
    help: 'Transform, cluster and annotate. Tables in this panel that name its columns are used.',
    suits: (file) => file.type === 'matrix' || isView(file, 'heatmap'),
    open: openHeatmap,
  },
];

export const HEATMAP_EXAMPLES: Example[] = [
  {
    title: 'Genes that answer a treatment',
    about: 'Simulated expression of 48 genes in 18 samples, as a clustered heat map.',
    files: ['simulated-expression.tsv', 'simulated-samples.tsv'],
    tool: 'Heat map',
  },
];
