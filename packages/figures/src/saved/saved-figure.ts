import type { Alignment, ByteSource } from '@egps/formats';
import { readSavedView, writeSavedView } from '@egps/formats/internal';
import type { SavedView } from '@egps/formats/internal';
import type { FilterAnalysisOptions, FilterReport, ScanTable } from '@egps/popgen';
import { InputError, UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { quoted } from '@egps/runtime/internal';
import { completeAlignmentView } from '../alignment/view.ts';
import type { AlignmentView } from '../alignment/view.ts';
import { completeDistancesView } from '../distances/view.ts';
import type { DistanceData, DistancesView } from '../distances/view.ts';
import type { HeatmapData } from '../heatmap/data.ts';
import { completeHeatmapView } from '../heatmap/view.ts';
import type { HeatmapView } from '../heatmap/view.ts';
import { completeScanView } from '../scan/view.ts';
import type { ScanView } from '../scan/view.ts';
import { checkFilterReport, completeFilterView } from '../table/filter-report.ts';
import { checkVcfRows, completeVcfView } from '../table/vcf-rows.ts';
import type { VcfRows, VcfView } from '../table/vcf-rows.ts';
import { completeTreeView } from '../tree/view.ts';
import type { TreeView } from '../tree/view.ts';
import { packHeatmap, unpackHeatmap } from './heatmap-data.ts';
import { packAlignment, packDistances, unpackAlignment, unpackDistances } from './matrix-data.ts';
import { packScan, unpackScan } from './scan-data.ts';
import { packTrees, treeAt, unpackTrees } from './tree-data.ts';
import type { TreeData } from './tree-data.ts';

/** Data and how they are shown. More kinds will be added. */
export type Figure =
  | { kind: 'scan'; data: ScanTable; view: ScanView }
  | { kind: 'tree'; data: TreeData; view: TreeView }
  | { kind: 'alignment'; data: Alignment; view: AlignmentView }
  | { kind: 'distances'; data: DistanceData; view: DistancesView }
  | { kind: 'heatmap'; data: HeatmapData; view: HeatmapView }
  | { kind: 'vcf'; data: VcfRows; view: VcfView }
  | { kind: 'vcf-filter'; data: FilterReport; view: FilterAnalysisOptions };

function pack({ kind, data, view }: Figure): unknown {
  if (kind === 'heatmap') return packHeatmap(data, view);
  if (kind === 'tree') return packTrees(data);
  if (kind === 'scan') return packScan(data);
  if (kind === 'alignment') return packAlignment(data);
  return kind === 'distances' ? packDistances(data) : data;
}

/** The text of a `*.egps.json` file. */
export function writeFigure(figure: Figure): string {
  return writeSavedView({ kind: figure.kind, data: pack(figure), view: figure.view });
}

function unpack({ kind, data, view }: SavedView): Figure | undefined {
  if (kind === 'scan') return { kind, data: unpackScan(data), view: completeScanView(view) };
  if (kind === 'alignment') return { kind, data: unpackAlignment(data), view: completeAlignmentView(view) };
  if (kind === 'distances') return { kind, data: unpackDistances(data), view: completeDistancesView(view) };
  if (kind === 'vcf') return { kind, data: checkVcfRows(data), view: completeVcfView(view) };
  if (kind === 'vcf-filter') return { kind, data: checkFilterReport(data), view: completeFilterView(view) };
  if (kind === 'heatmap')
    return { kind, data: unpackHeatmap(data, completeHeatmapView(view)), view: completeHeatmapView(view) };
  if (kind !== 'tree') return undefined;
  const figure: Figure = { kind, data: unpackTrees(data), view: completeTreeView(view) };
  treeAt(figure.data, figure.view.tree);
  return figure;
}

export async function readFigure(source: ByteSource, task: Task = {}): Promise<Figure> {
  const saved = await readSavedView(source, task);
  const file = source.name;
  try {
    const figure = unpack(saved);
    if (figure) return figure;
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof InputError)) throw error;
    throw new InputError('the saved view is damaged', { file, remedy: error.message.replace(/\.$/, '') });
  }
  throw new InputError(`it is a view of the kind ${quoted(saved.kind)}, which this eGPS does not know`, {
    file,
    remedy: 'Open it with a newer eGPS',
  });
}
