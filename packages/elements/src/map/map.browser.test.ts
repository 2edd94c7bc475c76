import { Random } from '@egps/runtime';
import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import {
  choose,
  find,
  loaded,
  nextEvent,
  place,
  press,
  settled,
  textOf,
  type,
  until,
} from '../testing/page.ts';

const random = new Random(1);
/** The first protein is up in both runs, and the second in the first run alone. */
const rows = Array.from({ length: 900 }, (_, at) => {
  const a = 14 + 2 * random.normal();
  const changes = [at < 2 ? 4 : 0, 0, at < 1 ? 4 : 0, 0];
  return [
    `p${at}`,
    ...changes.map((change) => 2 ** (a + change + Math.exp(-0.13 * a) * random.normal())),
  ].join('\t');
});
const data = ['protein\tA1\tB1\tA2\tB2', ...rows].join('\n');
const markup = (attributes = '') =>
  `<egps-map controls opens significance="1e-6" ${attributes} style="height:580px"></egps-map>`;
const described = (map) => find(map, 'canvas').ariaLabel;

describe('<egps-map>', () => {
  it('shows the MA plot and the plots of its model', async () => {
    const map = await loaded(markup('columns="A2,B2" window="300"'), { data });
    expect([map.hits, map.result.runs[0].windows.a.length]).to.deep.equal([['p0'], 7]);
    expect(described(map)).to.contain('MA plot: A2 against B2');
    await choose(map, 'Plot', 'quantiles');
    expect(described(map)).to.contain('Quantile plot');
    await choose(map, 'Plot', 'variance');
    const [{ left, top }, { placed }] = [find(map, 'canvas').getBoundingClientRect(), map.plot.drawing];
    await sendMouse({
      type: 'move',
      position: [Math.round(left + placed.x[0]), Math.round(top + placed.y[0])],
    });
    await settled();
    expect(textOf(map, '.tooltip')).to.contain('Window 1');
  });

  it('combines runs, and hands on the hits of each', async () => {
    const map = await loaded(markup(), { data });
    await press(map, 'Add a run');
    await press(map, 'Run MAP');
    await until(() => described(map).includes('2 runs combined'));
    async function handed(item) {
      const open = nextEvent(map, 'egps-open');
      await press(map, '2 hits');
      await press(map, item);
      return JSON.parse(await (await open).detail.file.text()).data;
    }
    expect(
      (await handed('Open as a Venn diagram')).sets.map(({ members }) => members.toSorted().join()),
    ).to.deep.equal(['p0,p1', 'p0']);
    expect(
      (await handed('Open as a heat map')).matrix.values.map((value) => Math.round(value) + 0),
    ).to.deep.equal([2, -2, 2, -2, 2, -2, 0, 0]);
    await choose(map, 'Run', '2');
    const again = await loaded(markup(), { data: await map.export('json') });
    expect([again.hits, again.result.runs.length]).to.deep.equal([['p0'], 2]);
  });

  it('says why data do not suit, and runs once the options do', async () => {
    const map = place(markup('window="2000"'), { data });
    await until(() => find(map, '[role=alert]'));
    expect(textOf(map, '[role=alert]')).to.contain('there are 900 proteins');
    await type(map, 'Window', '200');
    await type(map, 'Central share (%)', '70');
    await press(map, 'Run MAP');
    await until(() => map.result);
    expect(textOf(map, '.remarks')).to.contain('70% is outside 30 to 60');
  });

  it('says that its list of columns is empty', async () => {
    const map = place(markup('columns=","'), { data });
    await nextEvent(map, 'egps-error').catch(() => undefined);
    await map.updateComplete;
    expect(textOf(map, '[role=alert]')).to.contain('needs at least one value');
  });

  it('shows no empty toolbar before it has data', async () => {
    const map = place(markup());
    await settled();
    expect(find(map, '.toolbar').checkVisibility()).to.equal(false);
  });
});
