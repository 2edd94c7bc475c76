import { parseNewick } from '@egps/formats';
import { expect, test } from 'vitest';
import { textsOf } from '../scene/scene.ts';
import { matchRows } from './columns.ts';
import { drawTree } from './draw.ts';
import { GRAIN, layOutTree } from './layout.ts';
import { PreparedTree } from './prepared.ts';
import { restyle } from './restyling.ts';
import { completeTreeView } from './view.ts';

const [TREE] = parseNewick('((a:1,b:1)95:1,(c:1,d_e:1)69.9:1,(f:1,g:1)70:1);');
const METADATA = {
  columns: ['name', 'host', 'n'],
  rows: [
    ['a', 'cat', '-1'],
    ['b', 'cat', '3'],
    ['c', 'cat', '1,5'],
    ['d e', 'dog', 'NA'],
  ],
};
const [BLUE, ORANGE, RED, INK] = ['#0072b2', '#e69f00', '#ff0000', '#1c2024'];

const drawn = (view, tree = TREE) =>
  layOutTree(
    new PreparedTree(tree, METADATA),
    completeTreeView(view),
    { width: 600, height: 400 },
    GRAIN.screen,
  );
const marksOf = ({ scene }, type, layer = 0) =>
  scene.layers[layer].marks.filter((mark) => mark.type === type);
const branchColors = (drawing) =>
  drawing.strokes.map(
    ({ path }) => marksOf(drawing, 'lines').find(({ paths }) => paths.includes(path)).color,
  );
const extent = (path, axis) =>
  [Math.min, Math.max].map((pick) => pick(...path.filter((_, at) => at % 2 === axis)));

test('names match with spaces for underscores, and those that do not are listed', () => {
  const { rowOf, ...lists } = matchRows(TREE, [...METADATA.rows, ['95', 'x', ''], ['a', 'dog', '']]);
  expect([...rowOf.keys()]).toEqual([2, 3, 5, 6]);
  expect(lists).toEqual({ strangers: ['95'], unlisted: ['f', 'g'], repeated: ['a'] });
});

test("a clade takes the class that its tips share, and a node's own colour wins over a column's", () => {
  const drawing = drawn({
    colorBranches: 'host',
    colorTips: 'host',
    branchStyles: [{ nodes: [[3, 3]], style: { color: RED } }],
  });
  expect(branchColors(drawing)).toEqual([INK, BLUE, BLUE, RED, INK, BLUE, ORANGE, INK, INK, INK]);
  expect(drawing.labels.slice(0, 6).map(({ mark }) => mark.color)).toEqual([
    BLUE,
    BLUE,
    BLUE,
    ORANGE,
    INK,
    INK,
  ]);
  expect(textsOf(drawing.scene).filter(({ text }) => /host|cat|dog/.test(text))).toHaveLength(3);
});

test('NHX and BEAST annotations colour branches', () => {
  for (const newick of ['(a[&&NHX:S=x],b[&&NHX:S=y]);', '(a[&S="x",r={1,2}],b[&S="y"]);'])
    expect(branchColors(drawn({ colorBranches: '&S' }, parseNewick(newick)[0])).slice(1)).toEqual([
      BLUE,
      ORANGE,
    ]);
});

test('bars are in proportion, from a zero line, each in the row of its tip', () => {
  const drawing = drawn({ tracks: [{ type: 'bar', columns: ['n'] }] });
  const { paths } = marksOf(drawing, 'polygons')[0];
  const zero = extent(paths[1], 0)[0];
  expect(paths.map((path) => extent(path, 0).map((x) => Number(((x - zero) / 14).toFixed(6))))).toEqual([
    [-1, 0],
    [0, 3],
    [0, 1.5],
  ]);
  for (const [at, node] of [2, 3, 5].entries())
    expect(extent(paths[at], 1).reduce((a, b) => a + b) / 2).toBeCloseTo(drawing.placement.at(node)[1]);
});

test('a heat map of both signs is centred on zero, and leaves a missing value empty', () => {
  const drawing = drawn({ tracks: [{ type: 'heat', columns: ['n'] }] });
  expect(marksOf(drawing, 'polygons').map(({ paths }) => paths.length)).toEqual([1, 1, 1]);
  expect(marksOf(drawing, 'polygons')[1].color).toBe('#67001f');
  expect(textsOf(drawing.scene).map(({ text }) => text)).toEqual(expect.arrayContaining(['−3', '3']));
});

test('circles take the interval of their support, as percent or as probability, and thermometers fill in proportion', () => {
  const view = { support: 'circles', circleColors: ['#000001', '#000002', '#000003'], legend: false };
  for (const tree of [
    TREE,
    parseNewick('((a,b)[&posterior=0.9],(c,d)[&posterior=0.699],(f,g)[&posterior=0.7]);')[0],
  ])
    expect(marksOf(drawn(view, tree), 'dots', 1).map(({ color }) => color)).toEqual([
      '#000003',
      '#000001',
      '#000002',
    ]);
  const [, whole, filled] = marksOf(drawn({ support: 'thermometers' }), 'boxes', 1);
  expect(filled.boxes[3] / whole.boxes[3]).toBeCloseTo(0.95);
});

test('a support value is never rounded up', () => {
  expect(textsOf(drawTree(parseNewick('((a,b)0.9499,c);')[0])).map(({ text }) => text)).toContain('0.94');
});

test('a style for the whole tree replaces that setting of its parts, and no other', () => {
  let view = completeTreeView();
  view = { ...view, ...restyle(view, 'label', { color: RED, bold: true }, [[1, 3]]) };
  view = { ...view, ...restyle(view, 'label', { color: BLUE }) };
  expect([view.label, view.labelStyles]).toEqual([
    { color: BLUE },
    [{ tree: 0, nodes: [[1, 3]], style: { bold: true } }],
  ]);
});

test('the few labels that are not hidden show in a crowded tree', () => {
  const [star] = parseNewick(`(${Array.from({ length: 5000 }, (_, tip) => `t${tip}`).join()});`);
  expect(drawn({}, star).scene.notes).toEqual(["There is no room for the tips' labels at this size."]);
  const view = {
    label: { hidden: true },
    labelStyles: [{ nodes: [[2501, 2501]], style: { hidden: false } }],
  };
  expect(textsOf(drawn(view, star).scene).map(({ text }) => text)).toEqual(['t2500']);
});
