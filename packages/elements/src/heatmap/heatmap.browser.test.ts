import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import {
  choose,
  downloadOf,
  find,
  holding,
  keys,
  loaded,
  nextEvent,
  place,
  pointIn,
  press,
  settled,
  textOf,
  type,
  until,
} from '../testing/page.ts';

// Two clusters of rows, (ant, bee, cat) and (dog, eel), and two of columns, (a1, a2) and (b1, b2).
const TABLE = 'gene,a1,b1,a2,b2\nant,9,1,8,0\ndog,0,7,1,8\nbee,9,1,9,0\neel,1,9,NA,9\ncat,6,2,7,3\n';
const HOSTILE = '<img src=x onerror=alert(1)>';

const open = (attributes = 'controls', properties = {}) =>
  loaded(`<egps-heatmap style="height:560px" ${attributes}></egps-heatmap>`, { data: TABLE, ...properties });
const svgOf = async (heatmap) => (await heatmap.export('svg')).text();
const savedBy = async (heatmap, item) => {
  await press(heatmap, 'Save');
  return (await downloadOf(() => press(heatmap, item))).blob.text();
};
const strips = (heatmap, axis = 'rows') =>
  Object.fromEntries(heatmap.plot.drawing[axis].side.strips.map(({ name, values }) => [name, values.join()]));

/** A point on the page, by its distances along the rows or columns and across them. */
function pointAt(heatmap, axis, along, depth): [number, number] {
  const { left, top } = find(heatmap, 'canvas').getBoundingClientRect();
  return (axis === 'rows' ? [left + depth, top + along] : [left + along, top + depth]).map(Math.round) as [
    number,
    number,
  ];
}

function beside(heatmap, name, part: 'name' | 'strip' = 'name') {
  const axis = heatmap.matrix.rowNames.includes(name) ? 'rows' : 'columns';
  const { lane, side, nameZone, strips: depths } = heatmap.plot.drawing[axis];
  return pointAt(
    heatmap,
    axis,
    lane.middle(side.names.indexOf(name)),
    part === 'name' ? nameZone[0] + 9 : depths.at(-1) + 5,
  );
}

function cellAt(heatmap, row, column) {
  const { rows, columns } = heatmap.plot.drawing;
  return pointAt(heatmap, 'rows', rows.lane.middle(row), columns.lane.middle(column));
}

function colorAt(heatmap, row, column) {
  const { rows, columns } = heatmap.plot.drawing;
  const [red, green, blue] = find(heatmap, 'canvas')
    .getContext('2d')
    .getImageData(columns.lane.middle(column), rows.lane.middle(row), 1, 1).data;
  return [red, green, blue];
}

function forkOf(heatmap, first, end) {
  const { along, depth } = heatmap.plot.drawing.forks.rows.find(
    ({ places }) => places.join() === [first, end].join(),
  );
  return pointAt(heatmap, 'rows', (along[0] + 3 * along[1]) / 4, depth);
}

async function click(position, button: 'left' | 'right' = 'left') {
  await sendMouse({ type: 'click', position, button });
  await settled();
}

async function drag(from, to) {
  await sendMouse({ type: 'move', position: from });
  await sendMouse({ type: 'down' });
  for (const share of [0.5, 1]) {
    await sendMouse({
      type: 'move',
      position: from.map((start, axis) => Math.round(start + share * (to[axis] - start))),
    });
    await settled();
  }
  await sendMouse({ type: 'up' });
  await settled();
}

function drop(heatmap, text, name) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], name));
  heatmap.dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }));
}

describe('<egps-heatmap>', () => {
  it('is clustered when it loads, colours a missing cell, and tells of the cell under the pointer', async () => {
    const heatmap = await open('transform="z-score"');
    expect([heatmap.matrix.rowNames.join(), heatmap.matrix.columnNames.join()]).to.deep.equal([
      'ant,bee,cat,dog,eel',
      'a1,a2,b1,b2',
    ]);
    expect(colorAt(heatmap, 4, 1)).to.deep.equal([168, 168, 168]);
    await sendMouse({ type: 'move', position: cellAt(heatmap, 1, 2) });
    await settled();
    expect(textOf(heatmap, '.tooltip')).to.equal('bee · b1Value1Row z-score−0.7615');
  });

  it('selects a cluster by its fork, and saves, annotates and sets apart its members', async () => {
    const heatmap = await open();
    const selected = nextEvent(heatmap, 'egps-select');
    await click(forkOf(heatmap, 0, 3));
    expect((await selected).detail.selection).to.deep.equal({
      axis: 'rows',
      names: ['ant', 'bee', 'cat'],
      indexes: [0, 2, 4],
    });
    await keys('g', 'a');
    await sendKeys({ type: 'Up' });
    await keys('Enter');
    expect([strips(heatmap), heatmap.view.rows.gaps]).to.deep.equal([
      { 'Row group': 'Up,Up,Up,,' },
      [{ after: 3, size: 6 }],
    ]);
    await click(forkOf(heatmap, 0, 3), 'right');
    expect(await (await downloadOf(() => press(heatmap, 'Save their names'))).blob.text()).to.equal(
      'id\tRow group\nant\tUp\nbee\tUp\ncat\tUp\n',
    );
    for (const item of ['Remove their annotations', 'Remove their gaps']) {
      await click(forkOf(heatmap, 0, 3), 'right');
      await press(heatmap, item);
    }
    expect([strips(heatmap), heatmap.view.rows.gaps]).to.deep.equal([{}, []]);
  });

  it('makes an annotation by a drag across names, adds to it, deletes it, and undoes each', async () => {
    const heatmap = await open();
    const before = await svgOf(heatmap);
    await drag(beside(heatmap, 'a1'), beside(heatmap, 'a2'));
    await press(heatmap, 'OK');
    expect(strips(heatmap, 'columns')).to.deep.equal({ 'Column group': 'Group 1,Group 1,,' });
    await drag(
      beside(heatmap, 'b2'),
      beside(heatmap, 'b2').map((at) => at + 6),
    );
    expect(strips(heatmap, 'columns')).to.deep.equal({ 'Column group': 'Group 1,Group 1,,Group 1' });
    await keys('Escape');
    await click(beside(heatmap, 'a2', 'strip'));
    expect(heatmap.selection).to.deep.include({
      names: ['a1', 'a2', 'b2'],
      annotation: { name: 'Column group', value: 'Group 1' },
    });
    await keys('Delete');
    expect(strips(heatmap, 'columns')).to.deep.equal({});
    await keys('Control+z', 'Control+z', 'Control+z');
    expect(await svgOf(heatmap)).to.equal(before);
    await keys('Control+y');
    expect(strips(heatmap, 'columns')).to.deep.equal({ 'Column group': 'Group 1,Group 1,,' });
  });

  it('opens and closes gaps and resizes a dendrogram by dragging, each as one step', async () => {
    const heatmap = await open();
    const [x, y] = cellAt(heatmap, 1, 1);
    await holding('Alt', () => drag([x, y + 8], [x, y + 38]));
    await press(heatmap, 'Open gaps');
    await drag([x + 8, y], [x + 28, y]);
    expect([heatmap.view.rows.gaps, heatmap.view.columns.gaps]).to.deep.equal([
      [{ after: 2, size: 30 }],
      [{ after: 2, size: 20 }],
    ]);
    const { rows, columns } = heatmap.plot.drawing;
    const inGap = pointAt(heatmap, 'rows', rows.lane.at(2) - 10, columns.lane.middle(0));
    await drag(inGap, [inGap[0], inGap[1] - 40]);
    expect(heatmap.view.rows.gaps).to.deep.equal([]);
    const edge = pointAt(heatmap, 'rows', rows.lane.middle(0), rows.dendrogram[1]);
    await drag(edge, [edge[0] + 50, edge[1]]);
    expect(heatmap.view.rows.dendrogram).to.equal(120);
    heatmap.undo();
    heatmap.undo();
    expect(heatmap.view.rows).to.deep.include({ dendrogram: 70, gaps: [{ after: 2, size: 30 }] });
  });

  it('zooms, pans, searches and walks by keyboard', async () => {
    const data = `id,x,y\n${Array.from({ length: 900 }, (_, row) => `gene${row},${row},${row % 7}\n`).join('')}`;
    const heatmap = await open('controls cluster="none"', { data });
    await press(heatmap, 'Zoom in');
    const [from] = heatmap.view.down;
    await drag(cellAt(heatmap, 450, 0), cellAt(heatmap, 400, 0));
    expect(heatmap.view.down[0] - from).to.be.closeTo(50 / 900, 0.003);
    await type(heatmap, 'Find', 'GENE777');
    find(heatmap, '[type=search]').focus();
    await keys('Enter');
    const { lane, names } = heatmap.plot.drawing.rows;
    expect([heatmap.selection.names, lane.has(lane.middle(777)), names.size]).to.deep.equal([
      ['gene777'],
      true,
      12,
    ]);
    find(heatmap, 'canvas').focus();
    await keys('ArrowDown');
    await holding('Shift', () => keys('ArrowDown'));
    expect(heatmap.selection.indexes).to.deep.equal([778, 779]);
    await keys('0');
    expect(heatmap.view.down).to.deep.equal([0, 1]);
  });

  it('clusters anew as settings change, and saves the order, the clusters and the dendrogram', async () => {
    const heatmap = await open();
    await choose(heatmap, 'Distance', 'manhattan');
    await choose(heatmap, 'Linkage', 'single');
    await type(heatmap, 'Cut the rows', '2');
    await until(() => heatmap.clustering('columns'));
    expect(await savedBy(heatmap, 'Row dendrogram as Newick')).to.match(
      /^\(\(\(ant:1,bee:1\):7,cat:8\):14,\(dog:5.33/,
    );
    expect(await savedBy(heatmap, 'Row clusters and annotations')).to.equal(
      'id\tRow cluster\nant\t1\nbee\t1\ncat\t1\ndog\t2\neel\t2\n',
    );
    await press(heatmap, 'Transpose');
    await until(() => heatmap.clustering('columns'));
    expect(strips(heatmap, 'columns')).to.deep.equal({ 'Column cluster': '1,1,1,2,2' });
    expect(await savedBy(heatmap, 'Matrix as it is shown')).to.match(
      /^id\tant\tbee\tcat\tdog\teel\na1\t9\t9\t6\t0\t1\na2\t8\t9\t7\t1\tNA\n/,
    );
  });

  it('designs a gradient, and keeps, restores and resets', async () => {
    const heatmap = await open('controls scheme="white-red"');
    for (const title of ['Transform', 'Clustering', 'Colours']) await press(heatmap, title, 'aside');
    await click(pointIn(find(heatmap, '.ramp'), 0.5, 0.3));
    await drag(pointIn(find(heatmap, '.stop.chosen')), pointIn(find(heatmap, '.ramp'), 0.75));
    await type(heatmap, 'Colour of the stop', '#0000ff');
    await type(heatmap, 'Upper limit', '12');
    expect([heatmap.view.stops[2], colorAt(heatmap, 0, 0)]).to.deep.equal([
      { at: 0.75, color: '#0000ff' },
      [0, 0, 255],
    ]);
    const fromMenu = async (item) => {
      await press(heatmap, 'Edit');
      await press(heatmap, item, '.popup');
    };
    await fromMenu('Keep a checkpoint');
    await press(heatmap, 'Remove the stop');
    expect(heatmap.view.stops).to.have.length(2);
    await press(heatmap, 'Random colours');
    expect(heatmap.view.stops).to.have.length(3);
    await fromMenu('Reset to how it opened');
    expect(heatmap.view).to.include({ stops: null, most: null, scheme: 'white-red' });
    await fromMenu('Restore the checkpoint');
    expect(colorAt(heatmap, 0, 0)).to.deep.equal([0, 0, 255]);
  });

  it('takes tables and a tree, given or dropped, and lists what does not match', async () => {
    const heatmap = await open('controls', { metadata: 'sample\tgroup\na1\tA\na2\tA\nb1\tB\nzz\tB\n' });
    expect(strips(heatmap, 'columns')).to.deep.equal({ group: 'A,A,B,' });
    drop(heatmap, '((eel,cat),(ant,yak),dog);', 'rows.nwk');
    await until(() => heatmap.matrix.rowNames[0] === 'eel');
    drop(heatmap, 'gene;legs\nant;6\nbee;6\ncat;4\ndog;4\neel;0\n', 'rows.csv');
    await until(() => strips(heatmap).legs);
    expect([heatmap.matrix.rowNames.join(), strips(heatmap).legs]).to.deep.equal([
      'eel,cat,ant,dog,bee',
      '0,4,6,4,6',
    ]);
    for (const name of ['zz', 'b2', 'yak', 'bee'])
      expect(textOf(heatmap, '.remarks')).to.contain(`"${name}"`);
    drop(heatmap, 'gene,a1,b1\nant,1,2\nfox,3,4\n', 'other.csv');
    await nextEvent(heatmap, 'egps-load');
    expect(heatmap.matrix.rowNames).to.deep.equal(['ant', 'fox']);
  });

  it('says below the figure that the rows have no room for names, and keeps its size when they get it', async () => {
    const rows = Array.from({ length: 300 }, (_, row) => `g${row},${row},${row % 7}\n`);
    const heatmap = await open('controls', { data: `gene,a,b\n${rows.join('')}` });
    const bottom = () => find(heatmap, 'canvas').getBoundingClientRect().bottom;
    const hint = find(heatmap, '.hint');
    await until(() => hint.textContent.includes('no room to name the rows'));
    const before = bottom();
    expect(hint.getBoundingClientRect().top).to.be.at.least(before - 1);
    heatmap.zoomBy(20);
    await until(() => hint.textContent === '');
    expect(bottom()).to.equal(before);
  });

  it('reopens its saved view and its .eheatmap as the same figure, with k-means as on screen and names as text', async () => {
    const view = {
      transform: 'min-max',
      linkage: 'ward',
      shape: 'ellipse',
      values: 'original',
      rows: { kMeans: { k: 2, seed: 9 }, gaps: [{ after: 1, size: 9 }] },
    };
    const heatmap = await open('controls', { data: TABLE.replace('cat', HOSTILE), view });
    expect(strips(heatmap)).to.deep.equal({ 'Row k-means': '1,1,1,2,2' });
    const svg = await svgOf(heatmap);
    expect(
      [...new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('text')].map(
        (text) => text.textContent,
      ),
    ).to.include(HOSTILE);
    for (const data of [await heatmap.export('json'), await savedBy(heatmap, 'Heat map as .eheatmap')])
      expect(await svgOf(await open('', { data }))).to.equal(svg);
  });

  it('reads its file again on reload', async () => {
    let text = TABLE;
    const data = {
      name: 'live.csv',
      size: () => Promise.resolve(undefined),
      async *stream() {
        yield new TextEncoder().encode(text);
      },
    };
    const heatmap = await open('controls', { data });
    text += 'fox,1,2,3,4\n';
    await press(heatmap, 'Edit');
    await press(heatmap, 'Reload the file');
    await until(() => heatmap.matrix?.rowNames.length === 6);
  });

  it('clusters many rows with progress and cancel, and refuses too many at once', async () => {
    const modelOf = (rows) => ({
      rowNames: Array.from({ length: rows }, String),
      columnNames: ['a', 'b'],
      values: Float64Array.from({ length: 2 * rows }, (_, at) => Math.sin(at)),
    });
    const heatmap = place('<egps-heatmap controls cluster="rows"></egps-heatmap>', { data: modelOf(20_000) });
    expect((await nextEvent(heatmap, 'egps-progress')).detail.stage).to.equal('Measuring distances');
    await heatmap.updateComplete;
    find(heatmap, '.status button').click();
    await nextEvent(heatmap, 'egps-load');
    expect([textOf(heatmap, '.status p'), heatmap.clustering()]).to.deep.equal(['Cancelled.', undefined]);
    heatmap.data = modelOf(30_001);
    expect((await nextEvent(heatmap, 'egps-error')).detail.message).to.match(/30,000.*k-means.*fewer rows/);
    heatmap.view = { cluster: 'none', rows: { kMeans: { k: 3 } } };
    await until(() => heatmap.plot.drawing?.rows.lane.gaps.length === 2);
    expect(find(heatmap, '.status')).to.equal(null);
  });
});
