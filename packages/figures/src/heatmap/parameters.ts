// The parameter lines of `.eheatmap` as a view, and back. The misspellings are the format's.
import type { Matrix } from '@egps/formats';
import { channelsOfColor, colorOfChannels } from '@egps/formats/internal';
import type { Task } from '@egps/runtime';
import { messageOf, quoted } from '@egps/runtime/internal';
import { isRecord } from '../checks.ts';
import { AXES, MOST_UNASKED } from './data.ts';
import { shownAnnotations } from './side.ts';
import { completeHeatmapView } from './view.ts';
import type { HeatmapView, TextStyle } from './view.ts';

/** One line. `read` changes a draft, and may leave in it what no view can hold; `write` gives undefined to leave the line out. */
interface Parameter {
  key: string;
  read(text: string, view: HeatmapView, matrix: Matrix): void;
  write(view: HeatmapView, matrix: Matrix): string | number | false | null | undefined;
}

/** What the other lines cannot say, as JSON. The desktop program passes over it. */
const EXTRA = 'egps:view';
const USUAL_GAP = 6;
const FONTS = { sans: 'Arial', serif: 'Times New Roman', mono: 'Courier New' };
const LOG_WAYS = ['one', 'none', 'minimum'] as const;

const numberIn = (text: string): number => (text.trim() === '' ? NaN : Number(text));
const colorIn = (text: string): string => colorOfChannels(text) ?? text;

function isOn(text: string): boolean {
  if (text !== '0' && text !== '1') throw new Error('It must be 0 or 1.');
  return text === '1';
}

function words<Key extends keyof HeatmapView>(
  key: string,
  setting: Key,
  names: Record<string, HeatmapView[Key]>,
  otherwise?: HeatmapView[Key],
): Parameter {
  const entries = Object.entries(names);
  return {
    key,
    read(text, view) {
      const value =
        entries.find(([name]) => text.toLowerCase().startsWith(name.toLowerCase()))?.[1] ?? otherwise;
      if (value === undefined) throw new Error(`It must be one of ${Object.keys(names).join(', ')}.`);
      view[setting] = value;
    },
    write: (view) => entries.find(([, value]) => value === view[setting])?.[0],
  };
}

function transform(name: string, value: HeatmapView['transform']): Parameter {
  return {
    key: `dataTrans:${name}`,
    read: (text, view) => isOn(text) && (view.transform = value),
    write: (view) => view.transform === value && view.by === 'rows' && 1,
  };
}

function styles(prefix: string, styleOf: (view: HeatmapView) => TextStyle): Parameter[] {
  function readFont(text: string, view: HeatmapView): void {
    const [family = '', style = '', size = ''] = text.split(',');
    const font = /courier|mono|consol/i.test(family)
      ? 'mono'
      : /times|georgia|^serif/i.test(family)
        ? 'serif'
        : 'sans';
    Object.assign(styleOf(view), {
      font,
      bold: (Number(style) & 1) > 0,
      italic: (Number(style) & 2) > 0,
      size: numberIn(size),
    });
  }
  function writeFont(view: HeatmapView): string | false {
    const { font, bold, italic, size } = styleOf(view);
    return (
      (font ?? bold ?? italic ?? size) !== undefined &&
      `${FONTS[font ?? 'sans']},${(bold ? 1 : 0) + (italic ? 2 : 0)},${Math.round(size ?? 12)}`
    );
  }
  return [
    { key: `${prefix}:font`, read: readFont, write: writeFont },
    {
      key: `${prefix}:color`,
      read: (text, view) => (styleOf(view).color = colorIn(text)),
      write: (view) => styleOf(view).color && channelsOfColor(styleOf(view).color!),
    },
  ];
}

function sideParameters(axis: 'rows' | 'columns'): Parameter[] {
  const [short, gaps, annotations] =
    axis === 'rows'
      ? (['row', 'veriticalGaps', 'rowAnnotations'] as const)
      : (['col', 'horizontalGaps', 'columnAnnotations'] as const);
  return [
    {
      key: `display:${short}Names`,
      read: (text, view) => (view[axis].names = isOn(text)),
      write: (view) => Number(view[axis].names),
    },
    ...styles(`display:${short}Names`, (view) => view[axis].nameStyle),
    {
      key: `display:${short}Names:roation`,
      // A name is never turned on its head.
      read: (text, view) =>
        (view[axis].angle = numberIn(text) === 90 ? 90 : ((numberIn(text) + 450) % 180) - 90),
      write: (view) => view[axis].angle,
    },
    {
      key: `display:${short}Annotation`,
      read: (text, view, matrix) =>
        (view[axis].strips = isOn(text) ? (matrix[annotations] ?? []).map(({ name }) => name) : []),
      write: (view, matrix) => Number(shownAnnotations({ matrix }, view, axis).length > 0),
    },
    // A thinner strip would have no title.
    {
      key: `display:${short}AnnotationSize`,
      read: (text, view) => (view[axis].stripSize = Math.max(12, numberIn(text))),
      write: (view) => Math.round(view[axis].stripSize),
    },
    {
      key: gaps,
      read: (text, view) =>
        (view[axis].gaps = (text ? text.split(',') : []).map((after) => ({
          after: numberIn(after),
          size: USUAL_GAP,
        }))),
      write: (view) => view[axis].gaps.map(({ after }) => after).join(',') || undefined,
    },
  ];
}

/** In the order in which they take effect. */
const PARAMETERS: Parameter[] = [
  {
    key: 'dataTrans:logTrans',
    read(text, view) {
      const [way = '', base = ''] = text.split(',').map((part) => part.trim());
      if (!LOG_WAYS[Number(way) - 1]) throw new Error('Its way must be 1, 2 or 3.');
      [view.logShift, view.log] = [LOG_WAYS[Number(way) - 1]!, base === 'e' ? base : numberIn(base)];
    },
    write: ({ log, logShift }) => log !== null && `${LOG_WAYS.indexOf(logShift) + 1},${log}`,
  },
  transform('zScoreTrans', 'z-score'),
  transform('minMaxTrans', 'min-max'),
  transform('coxBox', 'box-cox'),
  words('cluster:generalClusterOption', 'cluster', {
    row: 'rows',
    col: 'columns',
    both: 'both',
    null: 'none',
  }),
  {
    key: 'cluster:hierarchicalCluster',
    read: (text, view) => isOn(text) || (view.cluster = 'none'),
    write: ({ cluster }) => Number(cluster !== 'none'),
  },
  words('cluster:hierarchicalCluster:keepOriginalOrder', 'order', { 1: 'input', 0: 'ladder' }),
  words('cluster:hierarchicalCluster:distMetric', 'metric', {
    'euclidean distance': 'euclidean',
    'manhattan distance': 'manhattan',
    'pearson correlation': 'pearson',
    'spearman rank correlation': 'spearman',
    'average dot product': 'dot',
  }),
  words(
    'cluster:hierarchicalCluster:linkageMethod',
    'linkage',
    { Complete: 'complete', Single: 'single', 'Average linkage clustering': 'average' },
    'average',
  ),
  {
    key: 'cluster:line:color',
    read: (text, view) => (view.dendrogramColor = colorIn(text)),
    write: ({ dendrogramColor: color }) => color && channelsOfColor(color),
  },
  {
    key: 'cluster:line:width',
    read: (text, view) => (view.dendrogramWidth = numberIn(text)),
    write: (view) => view.dendrogramWidth,
  },
  words('display:dataValue:status', 'values', {
    Original: 'original',
    Present: 'transformed',
    'No value': 'none',
  }),
  ...styles('display:dataValue', (view) => view.valueStyle),
  {
    key: 'display:dataValue:numOfdecimals',
    read: (text, view) => (view.decimals = numberIn(text)),
    write: (view) => view.decimals,
  },
  {
    key: 'display:border',
    read: (text, view) => (view.border = isOn(text) ? '#bebebe' : null),
    write: ({ border }) => Number(border !== null),
  },
  {
    key: 'display:border:color',
    read: (text, view) => (view.border &&= colorIn(text)),
    write: ({ border }) => border && channelsOfColor(border),
  },
  {
    key: 'display:legend',
    read: (text, view) => (view.legend = isOn(text)),
    write: (view) => Number(view.legend),
  },
  {
    key: 'display:legend:width',
    read: (text, view) => (view.legendSize = [numberIn(text), view.legendSize[1]]),
    write: (view) => Math.round(view.legendSize[0]),
  },
  {
    key: 'display:legend:height',
    read: (text, view) => (view.legendSize = [view.legendSize[0], numberIn(text)]),
    write: (view) => Math.round(view.legendSize[1]),
  },
  words(
    'display:cell:colorScheme',
    'scheme',
    {
      'green-black-red': 'green-black-red',
      'blue-yellow-black': 'blue-yellow-black',
      'blue-white-red': 'blue-white-red',
      'white-red': 'white-red',
      'deepblue-yelllow-red': 'blue-yellow-red',
      'pheatmap default scheme': 'pheatmap',
    },
    'blue-yellow-red',
  ),
  words('display:cells:shape', 'shape', { rectangle: 'rectangle', ellipse: 'ellipse', triangle: 'triangle' }),
  ...AXES.flatMap(sideParameters),
  ...styles('display:annotation', (view) => view.stripStyle),
  {
    key: 'gapSize',
    read(text, view) {
      for (const axis of AXES)
        view[axis].gaps = view[axis].gaps.map(({ after }) => ({ after, size: numberIn(text) }));
    },
    write: ({ rows, columns }) => [...rows.gaps, ...columns.gaps].map(({ size }) => Math.round(size))[0],
  },
  {
    key: EXTRA,
    read(text, view) {
      const { rows, columns, ...others } = JSON.parse(text) as Partial<HeatmapView>;
      Object.assign(view, others, {
        rows: { ...view.rows, ...rows },
        columns: { ...view.columns, ...columns },
      });
    },
    write: () => undefined,
  },
];

/** The view that a matrix's parameters ask for; undefined if it has none. A faulty line is passed over, with a warning. */
export function viewOfParameters(matrix: Matrix, { onWarning }: Task = {}): HeatmapView | undefined {
  if (!matrix.parameters?.length) return undefined;
  const given = new Map(matrix.parameters);
  let view = completeHeatmapView({
    cluster: 'none',
    scheme: 'blue-yellow-red',
    trim: false,
    symmetric: false,
    rows: { strips: [] },
    columns: { strips: [] },
  });
  for (const parameter of PARAMETERS.filter(({ key }) => given.has(key))) {
    const [text, draft] = [given.get(parameter.key)!, structuredClone(view)];
    try {
      parameter.read(text, draft, matrix);
      view = completeHeatmapView(draft);
    } catch (error) {
      onWarning?.(`$${parameter.key} cannot be ${quoted(text)}, and is passed over. ${messageOf(error)}`);
    }
  }
  return view;
}

function differences(view: object, other: object): object {
  const entries = Object.entries(view).flatMap(([key, value]: [string, unknown]) => {
    const own = (other as Record<string, unknown>)[key];
    if (JSON.stringify(value) === JSON.stringify(own)) return [];
    return [
      [
        key,
        (key === 'rows' || key === 'columns') && isRecord(value) ? differences(value, own as object) : value,
      ] as const,
    ];
  });
  return Object.fromEntries(entries);
}

/** The matrix with lines that give this view again. */
export function withViewAsParameters(matrix: Matrix, given: HeatmapView): Matrix {
  const [rows, columns] = [matrix.rowNames, matrix.columnNames].map(({ length }) => length <= MOST_UNASKED);
  const view = {
    ...given,
    cluster:
      given.cluster !== 'auto'
        ? given.cluster
        : rows
          ? columns
            ? 'both'
            : 'rows'
          : columns
            ? 'columns'
            : 'none',
  } as const;
  const parameters = PARAMETERS.flatMap((parameter): [string, string][] => {
    const value = parameter.write(view, matrix);
    return value || value === 0 ? [[parameter.key, String(value)]] : [];
  });
  const wanted = { ...given, ...(!given.transpose && given.top === null && { cluster: view.cluster }) };
  const rest = JSON.stringify(differences(wanted, viewOfParameters({ ...matrix, parameters })!));
  return { ...matrix, parameters: rest === '{}' ? parameters : [...parameters, [EXTRA, rest]] };
}
