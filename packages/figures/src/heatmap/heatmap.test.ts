import { inflateSync } from 'node:zlib';
import { memorySource, readMatrix, writeEheatmap } from '@egps/formats';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFigure, writeFigure } from '../saved/saved-figure.ts';
import { textsOf } from '../scene/scene.ts';
import { toSvg } from '../scene/svg.ts';
import { misplacedTexts } from '../testing/tables.ts';
import { clusterHeatmap } from './clustering.ts';
import { drawHeatmap } from './draw.ts';
import { layOutHeatmap } from './layout.ts';
import { viewOfParameters, withViewAsParameters } from './parameters.ts';
import { spotAt } from './picking.ts';
import { HeatmapCache } from './prepared.ts';
import { completeHeatmapView } from './view.ts';

const read = (text, task = {}) => readMatrix(memorySource(text, 'm.txt'), task);
const named = (count, prefix) => Array.from({ length: count }, (_, at) => prefix + at);
const matrixOf = (rows, columns, valueAt = (at) => Math.sin(at * at)) => ({
  rowNames: named(rows, 'a gene '),
  columnNames: named(columns, 'S'),
  values: Float64Array.from({ length: rows * columns }, (_, at) => valueAt(at)),
});
const prepared = (matrix, view = {}) =>
  new HeatmapCache().get({ matrix }, completeHeatmapView({ cluster: 'none', ...view }));
const colorsOf = ({ scale }, ...values) => values.map((value) => scale.palette[scale.codeOf(value)]);

test('values of both signs are white at zero, and limits and a midpoint move the colours', () => {
  const matrix = matrixOf(2, 2, (at) => [-1, 4, NaN, 0][at]);
  expect(colorsOf(prepared(matrix), -4, 0, 4, NaN)).toEqual(['#2166ac', '#ffffff', '#b2182b', '#a8a8a8']);
  const view = { scheme: 'green-black-red', least: 0, midpoint: 1, most: 3 };
  expect(colorsOf(prepared(matrix, view), -1, 0.5, 1, 2, 4)).toEqual([
    '#00ff00',
    '#008000',
    '#000000',
    '#800000',
    '#ff0000',
  ]);
});

test('an outlier does not take the scale over, and the legend says so', () => {
  const matrix = matrixOf(100, 10, (at) => (at === 999 ? 1e9 : at + 1));
  expect(prepared(matrix).scale).toMatchObject({ low: 10, high: 991 });
  expect(prepared(matrix, { trim: false }).scale).toMatchObject({ low: 1, high: 1e9 });
  expect(textsOf(drawHeatmap({ matrix }, { cluster: 'none' })).map(({ text }) => text)).toEqual(
    expect.arrayContaining(['≤ 10', '≥ 991']),
  );
});

test('each value is written where its names cross, through transposing, choosing and clustering', async () => {
  const matrix = await read('id,x,y,z\na,1,50,3\nb,2,90,30\na,1.5,51,4\n');
  const view = { transpose: true, top: 2, transform: 'z-score', values: 'original', decimals: 0 };
  const texts = textsOf(drawHeatmap(await clusterHeatmap({ matrix }, view), view));
  const at = (wanted) => texts.find(({ text }) => text === wanted);
  for (const [value, row] of [
    ['90', 'y'],
    ['30', 'z'],
  ]) {
    expect(at(value).x).toBe(at('b').x);
    expect(at(value).y).toBeCloseTo(at(row).y, -0.5);
  }
  expect(at('x')).toBeUndefined();
  const extremes = textsOf(
    drawHeatmap({ matrix }, { cluster: 'none', values: 'original', extremes: 10, legend: false }),
  );
  expect(extremes.map(({ text }) => text).filter((text) => /\d/.test(text))).toEqual(['1.00', '90.00']);
});

test('counts are written whole, unless decimals are asked for or a transform makes fractions', async () => {
  const matrix = await read('id,x,y,z\na,1,57875,NA\n');
  const written = (view) =>
    textsOf(drawHeatmap({ matrix }, { cluster: 'none', legend: false, ...view }))
      .map(({ text }) => text)
      .filter((text) => /\d/.test(text));
  expect(written({ values: 'original', transform: 'min-max' })).toEqual(['1', '57875']);
  expect(written({ values: 'original', decimals: 1 })).toEqual(['1.0', '57875.0']);
  expect(written({ values: 'transformed', transform: 'z-score' })).toEqual(['−0.71', '0.71']);
});

test('a constant row is drawn as zero with a note, and an export shows the k-means that was made', async () => {
  const matrix = matrixOf(30, 4, (at) => (at < 4 ? 7 : Math.sin(at * at)));
  const view = completeHeatmapView({ transform: 'z-score', rows: { kMeans: { k: 5, seed: 2 } } });
  const data = await clusterHeatmap({ matrix }, view);
  expect(drawHeatmap(data, view).notes).toEqual(['Constant, and so set to zero: 1 row ("a gene 0").']);
  const saved = await readFigure(memorySource(writeFigure({ kind: 'heatmap', data, view })));
  expect(await clusterHeatmap(saved.data, saved.view)).toBe(saved.data);
  expect(toSvg(drawHeatmap(saved.data, saved.view))).toBe(toSvg(drawHeatmap(data, view)));
});

test('very many cells are one image, in which those that share a pixel give their mean', () => {
  const scene = drawHeatmap(
    { matrix: matrixOf(36_000, 2, (at) => (at % 2 ? 1 : (at >> 1) % 2 ? 1 : -1)) },
    { cluster: 'none' },
  );
  const [{ url }] = scene.layers[0].marks;
  const png = Buffer.from(url.split(',')[1], 'base64');
  const [width, pixels] = [png.readUInt32BE(16), inflateSync(png.subarray(png.indexOf('IDAT') + 4))];
  const column = (x) =>
    new Set(Array.from({ length: png.readUInt32BE(20) }, (_, line) => pixels[line * (width + 1) + 1 + x]));
  expect([column(0), column(width - 1)]).toEqual([new Set([126]), new Set([252])]);
  expect(textsOf(scene).map(({ text }) => text)).toContain('S1');
});

test('text never overlaps or leaves the figure, and each cell is found where it is drawn', async () => {
  const side = fc.record({
    angle: fc.constantFrom(null, null, 0, 20, -45, 45, 90, -90),
    nameStyle: fc.constantFrom({}, { size: 20, bold: true }),
    gaps: fc.constantFrom([], [{ after: 2, size: 30 }]),
    stripSize: fc.constantFrom(4, 12, 30),
  });
  const span = fc.constantFrom([0, 1], [0, 1], [0.31, 0.6]);
  const views = fc.record({
    rows: side,
    columns: side,
    across: span,
    down: span,
    values: fc.constantFrom('none', 'transformed'),
    legendSize: fc.constantFrom([12, 120], [30, 900]),
  });
  const frames = fc.constantFrom(undefined, { width: 900, height: 600 }, { width: 380, height: 300 });
  const counts = fc.constantFrom(1, 3, 12, 45);
  const groups = (count, name) => [
    { name, values: Array.from({ length: count }, (_, at) => `a long label of class ${at % 2}`) },
  ];
  await fc.assert(
    fc.property(counts, counts, views, frames, (rows, columns, view, frame) => {
      const matrix = {
        ...matrixOf(rows, columns),
        rowAnnotations: groups(rows, 'Pathway'),
        columnAnnotations: groups(columns, 'Treatment'),
      };
      const drawing = layOutHeatmap(prepared(matrix, view), frame ?? {}, !frame);
      expect(misplacedTexts(drawing.scene)).toEqual([]);
      const [row, column] = [drawing.rows, drawing.columns].map(({ lane }) =>
        lane.places().find((place) => lane.has(lane.middle(place))),
      );
      if (row !== undefined && column !== undefined)
        expect(spotAt(drawing, drawing.columns.lane.middle(column), drawing.rows.lane.middle(row))).toEqual({
          part: 'cell',
          row,
          column,
        });
    }),
    { numRuns: 400, seed: 1 },
  );
}, 60_000);

const SCRIPTED = `##fileformat=eGPS heatmap
Gene|T1|T2|T3
g1|2.7|-0.6|NA
g2|4.3|0.3|1.1
###
$dataTrans:logTrans=3,10
#$dataTrans:minMaxTrans=1
$dataTrans:zScoreTrans=1
$cluster:generalClusterOption=col
$cluster:hierarchicalCluster:distMetric=spearman rank correlation
$cluster:hierarchicalCluster:linkageMethod=Complete linkage clustering
$display:border:color=1,2,255
$display:border=1
$display:colNames:font=Times New Roman,3,15
$display:colNames:roation=315
$display:cell:colorScheme=deepblue-yelllow-red
$display:colAnnotation=1
$display:colAnnotation:input=Type#112#19,204,255|189,194,19#Control|Treated
$display:legend:width=wide
$veriticalGaps=1
$horizontalGaps=1,2
$gapSize=3
$unknown=1
`;

test("an .eheatmap file's parameters are a view, and a faulty one is named", async () => {
  const warnings = [];
  expect(
    viewOfParameters(await read(SCRIPTED), { onWarning: (warning) => warnings.push(warning) }),
  ).toMatchObject({
    log: 10,
    logShift: 'minimum',
    transform: 'z-score',
    cluster: 'columns',
    metric: 'spearman',
    linkage: 'complete',
    border: '#0102ff',
    scheme: 'blue-yellow-red',
    rows: { gaps: [{ after: 1, size: 3 }] },
    columns: {
      angle: -45,
      nameStyle: { font: 'serif', bold: true, italic: true, size: 15 },
      strips: ['Type'],
      gaps: [
        { after: 1, size: 3 },
        { after: 2, size: 3 },
      ],
    },
  });
  expect(warnings).toEqual([expect.stringContaining('$display:legend:width cannot be "wide"')]);
});

test("a view is written in the format's own lines as far as they go, and an edit of one counts", async () => {
  const matrix = await read(SCRIPTED);
  const write = (view) => [...writeEheatmap(withViewAsParameters(matrix, view))].join('');
  const scripted = viewOfParameters(matrix);
  expect(write(scripted)).not.toContain('egps:view');
  expect(viewOfParameters(await read(write(scripted)))).toEqual(scripted);
  const view = completeHeatmapView({
    cluster: 'rows',
    linkage: 'ward',
    by: 'columns',
    transform: 'min-max',
    midpoint: 2,
    rows: { cut: 2, strips: [] },
  });
  expect(viewOfParameters(await read(write(view).replace('=rectangle', '=triangle')))).toEqual({
    ...view,
    shape: 'triangle',
  });
});
