import { Random } from '@egps/runtime';
import { sendMouse } from '@web/test-runner-commands';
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
  press,
  settled,
  textOf,
  type,
  until,
} from '../testing/page.ts';

const CHANGES = { UP: 4, DOWN: -3, SLIGHT: 1.5 };
const random = new Random(1);
const rows = [...Object.keys(CHANGES), ...Array.from({ length: 200 }, (_, at) => `g${at}`)].map((name) =>
  [
    name,
    ...[0, 0, 0, 1, 1, 1].map((treated) => 8 + treated * (CHANGES[name] ?? 0) + 0.1 * random.normal()),
  ].join('\t'),
);
const data = ['gene\ta\tb\tc\td\te\tf', ...rows].join('\n');
const groups = 'a\tC\nb\tC\nc\tC\nd\tT\ne\tT\nf\tT\n';
const MARKUP = '<egps-deg controls scale="log2" style="height:580px"></egps-deg>';

const opened = (properties = {}) =>
  loaded(MARKUP, { data: new File([data], 'm.tsv'), groups, ...properties });
const listed = (deg) =>
  [...deg.shadowRoot.querySelectorAll('.results td button')].map((cell) => cell.textContent.trim());

function onPage(deg, x, y) {
  const { left, top } = find(deg, 'canvas').getBoundingClientRect();
  return [Math.round(left + x), Math.round(top + y)];
}
const pointOf = (deg, row) => onPage(deg, deg.plot.drawing.placed.x[row], deg.plot.drawing.placed.y[row]);

async function drag(from, to) {
  await sendMouse({ type: 'move', position: from });
  await sendMouse({ type: 'down' });
  await sendMouse({ type: 'move', position: [(from[0] + to[0]) >> 1, (from[1] + to[1]) >> 1] });
  await sendMouse({ type: 'move', position: to });
  await sendMouse({ type: 'up' });
  await settled();
}

describe('<egps-deg>', () => {
  it('tests a matrix, lists the hits and gives the command', async () => {
    const deg = await opened({ groups: new File([groups], 's.tsv') });
    expect([deg.hits, listed(deg)]).to.deep.equal([Object.keys(CHANGES), Object.keys(CHANGES)]);
    expect(find(deg, 'canvas').ariaLabel).to.contain('Volcano plot: T against C. Up (2); Down (1)');
    expect(find(deg, 'button[title^="egps deg"]').title).to.contain(
      'egps deg m.tsv --groups s.tsv --scale log2',
    );
    await choose(deg, 'Reference', 'T');
    await until(() => deg.result.comparison.reference.name === 'T');
    expect(deg.result.log2FoldChange[0]).to.be.closeTo(-4, 0.3);
  });

  it('takes groups from clicked columns, with no panel', async () => {
    const deg = await loaded('<egps-deg scale="log2"></egps-deg>', { data });
    await press(deg, 'a');
    await holding('Shift', () => press(deg, 'c'));
    await press(deg, 'Compared (0)');
    for (const column of ['f', 'd']) await press(deg, column);
    await press(deg, 'Compare');
    await until(() => deg.result);
    expect(deg.result.tested.columnNames.join('')).to.equal('abcfd');
    expect(find(deg, '.picker')).to.equal(null);
  });

  it('moves its thresholds by their lines, as one step each', async () => {
    const deg = await opened();
    const { x, y } = deg.plot.drawing;
    await drag(onPage(deg, x(-1), y(5)), onPage(deg, x(-2), y(5)));
    expect(deg.view.minChange).to.be.closeTo(2, 0.05);
    expect(listed(deg)).to.deep.equal(['UP', 'DOWN']);
    const after = deg.plot.drawing;
    await drag(onPage(deg, x(3), after.y(-Math.log10(0.05))), onPage(deg, x(3), after.y(10)));
    expect(Math.log10(deg.view.significance)).to.be.closeTo(-10, 2);
    deg.undo();
    expect([deg.view.significance, deg.hits.length]).to.deep.equal([0.05, 2]);
    deg.undo();
    expect(deg.view.minChange).to.equal(1);
  });

  it('links the points, the tooltip, the table and the search', async () => {
    const deg = await opened();
    const selected = nextEvent(deg, 'egps-select');
    await sendMouse({ type: 'click', position: pointOf(deg, 1) });
    expect((await selected).detail.selection).to.deep.equal({ rows: [1], ids: ['DOWN'], names: ['DOWN'] });
    await sendMouse({ type: 'move', position: pointOf(deg, 0) });
    await settled();
    expect(textOf(deg, '.tooltip')).to.match(/^UP.*log2 FC ?[34]\./);
    expect(textOf(deg, '.results [aria-pressed="true"]')).to.equal('DOWN');
    await press(deg, 'log2 FC');
    expect(listed(deg)).to.deep.equal(['UP', 'SLIGHT', 'DOWN']);

    deg.view = { ...deg.view, across: [0, 0.2] };
    await settled();
    await press(deg, 'UP');
    expect([deg.view.selected, deg.view.across[1]]).to.deep.equal([[0], 1]);
    await type(deg, 'Find', 'g177');
    find(deg, 'input[type=search]').focus();
    await keys('Enter');
    expect(textOf(deg, '.results [aria-pressed="true"]')).to.equal('g177');
    await type(deg, 'Find', 'g18');
    await keys('Enter');
    expect(listed(deg)).to.have.length(11);
  });

  it("opens a point's menu by mouse and by keyboard", async () => {
    const deg = await opened();
    await sendMouse({ type: 'click', position: pointOf(deg, 2), button: 'right' });
    await settled();
    await press(deg, 'Pin the label');
    await keys('Escape', 'n', 'Enter', 'Enter');
    expect(deg.view.labelled).to.deep.equal([2, 0]);
    await keys('l');
    expect(deg.view.labelled).to.deep.equal([2]);
  });

  it('hands its hits on', async () => {
    const deg = await opened({ opens: true });
    async function handed(item) {
      const open = nextEvent(deg, 'egps-open');
      await press(deg, `${deg.hits.length} hits`);
      await press(deg, item);
      return JSON.parse(await (await open).detail.file.text());
    }
    const {
      kind,
      data: { matrix },
    } = await handed('Open as a heat map');
    expect([kind, matrix.rowNames, matrix.columnAnnotations[0].values.join('')]).to.deep.equal([
      'heatmap',
      deg.hits,
      'CCCTTT',
    ]);
    expect((await handed('Open as a Venn diagram')).data.sets).to.deep.equal([
      { name: 'Up', members: ['UP', 'SLIGHT'] },
      { name: 'Down', members: ['DOWN'] },
    ]);
    await press(deg, '3 hits');
    await press(deg, 'Keep, to compare with later hits');
    await type(deg, 'Least change', '2');
    expect(
      (await handed('Open 2 sets of hits as a Venn diagram')).data.sets.map(({ members }) => members.length),
    ).to.deep.equal([3, 2]);
    await press(deg, '2 hits');
    expect(await (await downloadOf(() => press(deg, 'Save as a list'))).blob.text()).to.equal('UP\nDOWN\n');
  });

  it('opens the heat map and the Venn diagram in place for a page that does not', async () => {
    const deg = await opened();
    await press(deg, '3 hits');
    await press(deg, 'Open as a heat map');
    await until(() =>
      find(deg, 'egps-heatmap')?.shadowRoot.querySelector('canvas')?.ariaLabel?.includes('3 rows'),
    );
    await press(deg, 'Back to the results');
    expect(find(deg, 'egps-heatmap')).to.equal(null);
    await press(deg, '3 hits');
    await press(deg, 'Open as a Venn diagram');
    await until(() => /Up.*Down/.test(find(deg, 'egps-venn')?.shadowRoot.querySelector('canvas')?.ariaLabel));
  });

  it('exports every format, and opens its saved view and its table again', async () => {
    const deg = await opened();
    await choose(deg, 'Plot', 'ma');
    for (const [format, start] of Object.entries({ svg: '<svg', pdf: '%PDF', png: 'PNG', jpg: 'JFIF' }))
      expect(await (await deg.export(format)).slice(0, 12).text()).to.contain(start);
    await press(deg, 'Save');
    const table = await downloadOf(() => press(deg, 'Table as TSV'));
    const [json, svg] = [await deg.export('json'), await (await deg.export('svg')).text()];
    expect(await (await (await loaded(MARKUP, { data: json })).export('svg')).text()).to.equal(svg);
    expect((await loaded(MARKUP, { data: table.blob })).hits).to.deep.equal(Object.keys(CHANGES));
  });

  it('says what is wrong with the groups, and keeps its form', async () => {
    const deg = place(MARKUP, { data, groups: 'a\nB\n' });
    await until(() => find(deg, '[role=alert]'));
    expect(textOf(deg, '[role=alert]')).to.contain('line 2: the matrix has no column of numbers called "B"');
    await press(deg, 'Choose by clicking columns…');
    expect([find(deg, '.picker') !== null, find(deg, '[role=alert]')]).to.deep.equal([true, null]);
  });
});
