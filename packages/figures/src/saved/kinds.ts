import { CIRC_KIND } from '../circ/kind.ts';
import { DEG_KIND } from '../deg/kind.ts';
import { GENE_KIND } from '../gene/kind.ts';
import { TEXT_KIND } from '../text/kind.ts';
import { MAP_KIND } from '../map/kind.ts';
import { SIMULATION_KIND } from '../simulation/kind.ts';
import { VENN_KIND } from '../venn/kind.ts';
import { AlignmentLayout } from '../alignment/layout.ts';
import { completeAlignmentView } from '../alignment/view.ts';
import { DistancesLayout } from '../distances/layout.ts';
import { completeDistancesView } from '../distances/view.ts';
import { drawHeatmap } from '../heatmap/draw.ts';
import { completeHeatmapView } from '../heatmap/view.ts';
import { drawScan } from '../scan/draw.ts';
import { completeScanView } from '../scan/view.ts';
import { checkFilterReport, completeFilterView, drawFilterReport } from '../table/filter-report.ts';
import { checkVcfRows, completeVcfView, drawVcfRows } from '../table/vcf-rows.ts';
import { drawTree } from '../tree/draw.ts';
import { completeTreeView } from '../tree/view.ts';
import { packHeatmap, unpackHeatmap } from './heatmap-data.ts';
import type { FigureKind } from './kind.ts';
import { packAlignment, packDistances, unpackAlignment, unpackDistances } from './matrix-data.ts';
import { packScan, unpackScan } from './scan-data.ts';
import { packTrees, treeAt, unpackTrees } from './tree-data.ts';

const kind = <Data, View>(made: FigureKind<Data, View>): FigureKind<Data, View> => made;

const KINDS = {
  scan: kind({
    unpack: (data, view) => ({ data: unpackScan(data), view: completeScanView(view) }),
    pack: packScan,
    draw: (data, view, frame) => drawScan(data, view, frame),
  }),
  tree: kind({
    unpack(data, view) {
      const figure = { data: unpackTrees(data), view: completeTreeView(view) };
      treeAt(figure.data, figure.view.tree);
      return figure;
    },
    pack: (data) => packTrees(data),
    draw: (data, view, frame) => drawTree(data, view, frame),
  }),
  alignment: kind({
    unpack: (data, view) => ({ data: unpackAlignment(data), view: completeAlignmentView(view) }),
    pack: packAlignment,
    draw: (data, view, frame) => new AlignmentLayout(data).figure(view, frame),
  }),
  distances: kind({
    unpack: (data, view) => ({ data: unpackDistances(data), view: completeDistancesView(view) }),
    pack: packDistances,
    draw: (data, view, frame) => new DistancesLayout(data).figure(view, frame),
  }),
  heatmap: kind({
    unpack(data, saved) {
      const view = completeHeatmapView(saved);
      return { data: unpackHeatmap(data, view), view };
    },
    pack: packHeatmap,
    draw: (data, view, frame) => drawHeatmap(data, view, frame),
  }),
  vcf: kind({
    unpack: (data, view) => ({ data: checkVcfRows(data), view: completeVcfView(view) }),
    pack: (data) => data,
    draw: (data, view) => drawVcfRows(data, view),
  }),
  'vcf-filter': kind({
    unpack: (data, view) => ({ data: checkFilterReport(data), view: completeFilterView(view) }),
    pack: (data) => data,
    draw: (data) => drawFilterReport(data),
  }),
  ...DEG_KIND,
  ...MAP_KIND,
  ...VENN_KIND,
  ...CIRC_KIND,
  ...SIMULATION_KIND,
  ...TEXT_KIND,
  ...GENE_KIND,
};

type Kinds = typeof KINDS;

/** Data and how they are shown. More kinds will be added. */
export type Figure = {
  [Kind in keyof Kinds]: { kind: Kind } & ReturnType<Kinds[Kind]['unpack']>;
}[keyof Kinds];

export function kindNamed(name: string): FigureKind<unknown, unknown> | undefined {
  return Object.hasOwn(KINDS, name) ? KINDS[name as keyof Kinds] : undefined;
}
