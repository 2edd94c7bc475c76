import { blobSource, readAlignment, readMatrix } from '@egps/formats';
import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { exampleFile } from '../data/sources.ts';
import { linkScanAndRecords } from './scan-and-records.ts';
import { linkTreeAndAlignment } from './tree-and-alignment.ts';
import { linkVolcanoAndHeatmap } from './volcano-and-heatmap.ts';

const SOURCES = import.meta.glob<string>('./*-and-*.ts', { query: '?raw', import: 'default', eager: true });

const component =
  'Elements know nothing of each other. A page links them by their events, as the code of each story shows.';

export default {
  title: 'Together/Linked',
  parameters: { docs: { description: { component } } },
} satisfies Meta;

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Record<keyof HTMLElementTagNameMap[Tag], unknown>> = {},
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), properties);
}

/** The elements are made once for each place where the story is opened, so they last through a change of theme. */
function pair(
  about: string,
  file: string,
  layout: '' | 'stacked',
  make: () => Promise<HTMLElement[]>,
): StoryObj {
  const made = new WeakMap<HTMLElement, HTMLElement[]>();
  return {
    parameters: {
      docs: { description: { story: about }, source: { code: SOURCES[file], language: 'typescript' } },
    },
    loaders: [
      async ({ canvasElement }) => {
        if (!made.get(canvasElement)?.[0]?.isConnected) made.set(canvasElement, await make());
        return { elements: made.get(canvasElement) };
      },
    ],
    render: (_, { loaded }) => html`<div class="story-pair ${layout}">${loaded['elements']}</div>`,
  };
}

export const TreeAndAlignment: StoryObj = pair(
  'Simulated sequences and their tree. Click a clade to select its sequences, or a sequence to find its tip.',
  './tree-and-alignment.ts',
  '',
  async () => {
    const data = await exampleFile('simulated-clades.fasta');
    const [tree, viewer] = [element('egps-tree', { data, readonly: true }), element('egps-alignment')];
    linkTreeAndAlignment(tree, viewer, await readAlignment(blobSource(data)));
    return [tree, viewer];
  },
);

export const VolcanoAndHeatMap: StoryObj = pair(
  'Simulated read counts. The heat map shows the best hits, or the genes that you click or Ctrl-click in the volcano plot.',
  './volcano-and-heatmap.ts',
  '',
  async () => {
    const data = await readMatrix(blobSource(await exampleFile('simulated-counts.tsv')));
    const plot = element('egps-deg', {
      data,
      groups: 'examples/simulated-groups.tsv',
      options: { scale: 'counts' },
    });
    const heatmap = element('egps-heatmap', { view: { log: 2, transform: 'z-score' }, readonly: true });
    linkVolcanoAndHeatmap(plot, heatmap, data);
    return [plot, heatmap];
  },
);

export const ScanAndRecords: StoryObj = pair(
  'Simulated genotypes. Click a window of the scan to see its records.',
  './scan-and-records.ts',
  'stacked',
  async () => {
    const data = await exampleFile('simulated-sweep.vcf.bgz');
    const files = { table: await exampleFile('simulated-populations.tsv') };
    const [scan, records] = [
      element('egps-scan', { data, files, options: { stats: ['pi'] } }),
      element('egps-vcf', { data }),
    ];
    linkScanAndRecords(scan, records);
    return [scan, records];
  },
);
