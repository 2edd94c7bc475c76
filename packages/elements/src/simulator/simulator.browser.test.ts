import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import {
  choose,
  downloadOf,
  find,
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

const BOX = 'style="width:780px;height:560px"';
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const runButton = (simulator) => find(simulator, '.toolbar .primary');

async function empty() {
  const simulator = place(`<egps-simulator controls seed="1" ${BOX}></egps-simulator>`);
  await settled();
  return simulator;
}

const preset = (name, more = '') =>
  loaded(`<egps-simulator controls preset="${name}" seed="1" ${more} ${BOX}></egps-simulator>`, {});

async function drag(from, to, onTheWay = () => undefined) {
  await sendMouse({ type: 'move', position: from });
  await sendMouse({ type: 'down' });
  await sendMouse({ type: 'move', position: [to[0] - 6, to[1]] });
  await sendMouse({ type: 'move', position: to });
  await settled();
  onTheWay();
  await sendMouse({ type: 'up' });
  await settled();
}

/** Gives the hint that was shown before the drop. */
async function drop(simulator, shape, to) {
  let hint;
  await drag(
    pointIn(find(simulator, `.palette [aria-label="${shape}"]`)),
    to,
    () => (hint = textOf(simulator, '.guidance')),
  );
  return hint;
}

/** On the page: a time in a population, so far from its middle. */
function pointOf(simulator, deme, time, aside = 0) {
  const [{ geometry }, { left, top }] = [
    simulator.plot.drawing,
    find(simulator, 'canvas').getBoundingClientRect(),
  ];
  return [Math.round(left + geometry.extent.centers[deme] + aside), Math.round(top + geometry.yOf(time))];
}

async function click(position) {
  await sendMouse({ type: 'click', position });
  await settled();
}

async function run(simulator) {
  const before = simulator.runs.at(-1)?.label;
  await press(simulator, 'Run');
  await until(() => simulator.runs.at(-1)?.label !== before && !find(simulator, '.status'));
  return simulator.runs.at(-1);
}

describe('<egps-simulator>', () => {
  it('builds two populations by dragging, whose mean number of segregating sites is that of theory', async () => {
    const simulator = await empty();
    expect(runButton(simulator).disabled).to.equal(true);
    expect(await drop(simulator, 'Constant', pointIn(find(simulator, 'canvas')))).to.contain(
      'Start a population',
    );
    expect(await drop(simulator, 'Constant', pointOf(simulator, 0, 100_000, 160))).to.contain(
      'Split from Pop1, 100,000 generations ago',
    );
    for (const name of ['Pop1', 'Pop2']) await type(simulator, `Samples of ${name}`, '1');
    // The two meet 100,000 + 2N generations ago on average, so S = theta × 2 × 300,000 / 4N, with a variance of 115.
    const { statistics } = await run(simulator);
    expect(statistics.segsites).to.have.length(10_000);
    expect(mean(statistics.segsites)).to.be.closeTo(15, 0.4);
    expect(mean(statistics.tmrca)).to.be.closeTo(300_000, 8000);
    expect(Math.min(...statistics.tmrca)).to.be.above(100_000);
  });

  it('appends, inserts or replaces by where a shape is dropped, and undoes each', async () => {
    const simulator = await preset('bottleneck');
    for (const [time, hint, shapes] of [
      [0, 'Append to Pop1', 'ccce'],
      [2000, 'Insert into Pop1', 'ccec'],
      [1000, 'Replace this epoch of Pop1', 'cce'],
    ]) {
      expect(await drop(simulator, 'Exponential decline', pointOf(simulator, 0, time))).to.contain(hint);
      expect(simulator.model.demes[0].epochs.map(({ shape }) => shape[0]).join('')).to.equal(shapes);
      await keys('Control+z');
    }
    expect(find(simulator, '[aria-label="Undo"]').disabled).to.equal(true);
    await drop(simulator, 'Constant', pointIn(find(simulator, 'aside')));
    await press(simulator, 'Redo');
    expect(simulator.model.demes[0].epochs[2].shape).to.equal('exponential');
  });

  it('is built by the keyboard alone', async () => {
    const simulator = await preset('bottleneck');
    find(simulator, '.palette [aria-label="Linear growth"]').focus();
    await keys('Enter', 'ArrowDown', 'ArrowDown');
    expect(textOf(simulator, '.guidance')).to.contain('Split from Pop1, 1,000 generations ago');
    await keys('Enter');
    find(simulator, '.palette [aria-label="Migration"]').focus();
    await keys('Enter', 'Enter');
    expect(simulator.model.migrations).to.deep.equal([
      { source: 'Pop1', dest: 'Pop2', rate: 6.3e-6, startTime: 1000, endTime: 0 },
    ]);
    await keys('ArrowUp', 'Delete');
    expect([simulator.model.demes.length, simulator.model.migrations, simulator.view.samples]).to.deep.equal([
      1,
      [],
      { Pop1: 20 },
    ]);
  });

  it('sets sizes and times by handles, each drag as one step', async () => {
    const simulator = await preset('bottleneck');
    await click(pointOf(simulator, 0, 1000));
    const half = simulator.plot.drawing.geometry.halfWidthOf(10_000);
    await drag(pointOf(simulator, 0, 1000, half), pointOf(simulator, 0, 1000, half / 2));
    await drag(pointOf(simulator, 0, 2000), pointOf(simulator, 0, 1500));
    const [, narrow, last] = simulator.model.demes[0].epochs;
    expect(narrow.endTime).to.equal(1500);
    expect(last.endSize).to.be.closeTo(5000, 150);
    simulator.undo();
    expect(simulator.model.demes[0].epochs.slice(1)).to.deep.equal([{ ...narrow, endTime: 2000 }, last]);
  });

  it('explains an impossible model, and does not run it', async () => {
    const simulator = await preset('bottleneck');
    await click(pointOf(simulator, 0, 2500));
    await type(simulator, 'End', '4000');
    expect(textOf(simulator, '.guidance')).to.contain(
      'In epoch 2 of "Pop1", it must end after its start at 3000',
    );
    expect(runButton(simulator).disabled).to.equal(true);
    expect(await simulator.run().catch(String)).to.contain('epoch 2');
    await type(simulator, 'End', '100');
    expect(runButton(simulator).disabled).to.equal(false);
    simulator.data =
      'time_units: generations\ndefaults: {epoch: {start_size: 9}}\ndemes: [{name: A}, {name: B}]';
    await nextEvent(simulator, 'egps-load');
    expect(textOf(simulator, '.guidance')).to.contain('may never meet');
  });

  it('fills in as it runs, and keeps what is done when it is cancelled', async () => {
    const simulator = await preset('expansion', 'replicates="1000000"');
    const result = simulator.run();
    await until(() => simulator.runs.length > 0);
    const first = simulator.runs[0].statistics.pi.length;
    await until(() => simulator.runs[0].statistics.pi.length > first);
    await press(simulator, 'Cancel');
    expect(await result).to.equal(undefined);
    expect(simulator.runs[0].statistics.pi.length).to.be.within(first + 1, 999_999);
  });

  it('overlays kept runs, and saves and opens them', async () => {
    const simulator = await preset('bottleneck', 'replicates="200"');
    await run(simulator);
    await run(simulator);
    await press(simulator, 'Keep');
    await choose(simulator, 'Preset', 'expansion');
    await run(simulator);
    const svg = await (await simulator.export('svg')).text();
    expect(svg.match(/Run \d: 200 replicates/g)).to.deep.equal([
      'Run 2: 200 replicates',
      'Run 3: 200 replicates',
    ]);
    const again = await loaded('<egps-simulator></egps-simulator>', { data: await simulator.export('json') });
    expect([again.model, again.runs, again.view]).to.deep.equal([
      simulator.model,
      simulator.runs,
      simulator.view,
    ]);
  });

  it('saves the replicates that it shows, and opens the tree of one', async () => {
    const simulator = await preset('three-populations', 'replicates="50"');
    await choose(simulator, 'Format', 'stats');
    const { name, blob } = await downloadOf(() => press(simulator, 'Run and save'));
    await until(() => !find(simulator, '.status'));
    const rows = (await blob.text()).trim().split('\n').slice(1);
    const { segsites, tmrca } = simulator.runs[0].statistics;
    expect([name, rows.map((row) => Number.parseInt(row))]).to.deep.equal(['model.tsv', segsites]);
    expect(find(simulator, '.toolbar .end button').title).to.contain(
      'egps simulate model.yaml --samples Pop1=10,Pop2=10,Pop3=10 --theta 10',
    );
    await type(simulator, 'Replicate', '7');
    await press(simulator, 'Open tree');
    await until(() => find(simulator, 'egps-tree')?.tree);
    const { parents, lengths, labels } = find(simulator, 'egps-tree').tree;
    let depth = 0;
    for (let node = labels.indexOf('Pop3_10'); node > 0; node = parents[node]) depth += lengths[node];
    expect(depth / tmrca[6]).to.be.closeTo(1, 1e-5);
  });
});
