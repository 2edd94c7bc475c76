// Transforms and clustering.
import type { HeatmapView } from '@egps/figures';
import { AXES, countOf, wantedOf, WHOLE } from '@egps/figures/internal';
import type { Axis, Metric } from '@egps/omics';
import { CLUSTER_OPTIONS, K_MEANS_OPTIONS, METRIC_LABELS, TRANSFORM_OPTIONS } from '@egps/omics/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { button, choice, choiceOf, group, numberBox, tick } from '../ui/controls.ts';
import { optionalNumber } from '../ui/optional-number.ts';
import { fileButton } from './annotation-settings.ts';
import type { Workspace } from './commands.ts';
import type { HeatmapEditor } from './editor.ts';
import { choicesIn, line, optionLine } from './fields.ts';

/** Given ends of the scale would not suit other values. */
const ANY_VALUES = { least: null, midpoint: null, most: null };

export function transformSettings(editor: HeatmapEditor): TemplateResult {
  const { view } = editor;
  const { transpose, log, logShift, top, transform, by } = TRANSFORM_OPTIONS;
  const { rows, columns } = view;
  const turn = (on: boolean): void =>
    editor.change({
      transpose: on,
      rows: { ...columns, angle: rows.angle },
      columns: { ...rows, angle: columns.angle },
      across: WHOLE,
      down: WHOLE,
    });
  const bases = [{ value: '', label: 'None' }, ...choicesIn(log)];
  if (!bases.some(({ value }) => value === String(view.log ?? '')))
    bases.push({ value: String(view.log), label: `Base ${view.log}` });
  return group(
    'Transform',
    html`${line(
      log,
      choice(log.label, bases, String(view.log ?? ''), (base) =>
        editor.change({ ...ANY_VALUES, log: base === 'e' ? base : Number(base) || null }),
      ),
    )}
    ${view.log === null ? nothing : optionLine(editor, 'logShift', { ...logShift, label: 'First' })}
    ${line(
      { ...top, label: 'Most variable' },
      optionalNumber(top.label, 'All rows', view.top, (count) => editor.change({ top: count, down: WHOLE }), {
        min: 1,
        whole: true,
      }),
    )}
    ${line(
      transform,
      choice(transform.label, choicesIn(transform), view.transform, (value) =>
        editor.change({ ...ANY_VALUES, transform: value as HeatmapView['transform'] }),
      ),
    )}
    ${view.transform === 'none' ? nothing : optionLine(editor, 'by', by)}
    ${tick(transpose.label, view.transpose, turn, transpose.help)}`,
    true,
  );
}

export function clusterSettings(workspace: Workspace): TemplateResult {
  const { editor } = workspace;
  const { view, heatmap, data } = editor;
  const cuts = AXES.flatMap((axis) => {
    const [isCuttable, label] = [
      heatmap[axis].dendrogram ?? wantedOf(data, view, axis).find(({ method }) => method === 'hierarchical'),
      `Cut the ${axis}`,
    ];
    const box = optionalNumber(label, 'No cut', view[axis].cut, (cut) => editor.changeSide(axis, { cut }), {
      min: 1,
      max: countOf(data, view, axis),
      whole: true,
    });
    return isCuttable ? line({ label, help: 'Into this many clusters' }, box) : [];
  });
  const what = { auto: 'Automatic', both: 'Both', rows: 'Rows', columns: 'Columns', none: 'Neither' };
  return group(
    'Clustering',
    html`${line(
      { label: 'Cluster', help: 'Automatic clusters the rows and the columns if they are up to 5,000' },
      choiceOf('Cluster', what, view.cluster, (cluster) => editor.change({ cluster })),
    )}
    ${(['metric', 'linkage', 'order', 'backend'] as const).map((key) => optionLine(editor, key, CLUSTER_OPTIONS[key]))}
    ${cuts}
    ${data.rowTree ? button({ label: 'Remove the tree' }, () => editor.change({}, { rowTree: undefined })) : fileButton('Use a tree for the rows…', workspace)}`,
    true,
  );
}

export function kMeansSettings(editor: HeatmapEditor): TemplateResult {
  const { iterations, seed } = K_MEANS_OPTIONS;
  function side(axis: Axis): TemplateResult {
    const { kMeans } = editor.view[axis];
    const set = (own: Partial<NonNullable<typeof kMeans>>): void =>
      editor.changeSide(axis, { kMeans: { k: 1, metric: editor.view.metric, ...kMeans, ...own } });
    const range = { min: 1, max: Math.min(1000, countOf(editor.data, editor.view, axis)), whole: true };
    const k = optionalNumber(
      `k of the ${axis}`,
      'Off',
      kMeans?.k ?? null,
      (count) => (count ? set({ k: count }) : editor.changeSide(axis, { kMeans: null })),
      range,
    );
    return html`${line({ label: `k of the ${axis}`, help: 'The clusters are shown as an annotation. Where there is no dendrogram, they also give the order.' }, k)}
    ${
      kMeans
        ? [
            line(
              CLUSTER_OPTIONS.metric,
              choiceOf<Metric>(
                `k-means distance of the ${axis}`,
                METRIC_LABELS,
                kMeans.metric ?? 'euclidean',
                (metric) => set({ metric }),
              ),
            ),
            line(
              iterations,
              numberBox(
                { label: `Iterations of the ${axis}`, min: 1, max: 10_000 },
                kMeans.iterations ?? 100,
                (count) => set({ iterations: count }),
              ),
            ),
            line(
              seed,
              numberBox({ label: `Seed of the ${axis}`, min: 0, max: 2 ** 32 }, kMeans.seed ?? 1, (value) =>
                set({ seed: value }),
              ),
            ),
          ]
        : nothing
    }`;
  }
  return group('k-means', AXES.map(side));
}
