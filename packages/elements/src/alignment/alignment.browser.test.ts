import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { downloadOf, find, loaded, pointIn, press, settled, textOf, until } from '../testing/page.ts';

const FASTA = ['AC-GTACGTT', 'ACCGTACGAT', 'ACCGTTCGAT']
  .map((start, row) => `>s${row}\n${start}${'A'.repeat(980)}GGAT-TCGGG\n`)
  .join('');
const open = (attributes = '', data: unknown = new File([FASTA], 'a.fasta')) =>
  loaded(`<egps-alignment controls style="width:780px" ${attributes}></egps-alignment>`, { data });

function cellOf(viewer, row, column) {
  const { left, top } = find(viewer, 'canvas').getBoundingClientRect();
  const { across, down } = viewer.plot.drawing.panels[0];
  return [Math.round(left + across.at(column + 0.5)), Math.round(top + down.at(row + 0.5))];
}

describe('<egps-alignment>', () => {
  it('tells the sequence, column and ungapped position under the pointer', async () => {
    const viewer = await open();
    await sendMouse({ type: 'move', position: cellOf(viewer, 0, 8) });
    await settled();
    expect(textOf(viewer, '.tooltip')).to.match(/^s0 ?Column 9\. T at position 8 ?Consensus A, 66\.7%$/);
  });

  it('selects a range, and saves it as a file and as a figure', async () => {
    const viewer = await open();
    await sendMouse({ type: 'click', position: cellOf(viewer, 2, 5) });
    await sendKeys({ down: 'Shift' });
    await sendMouse({ type: 'click', position: cellOf(viewer, 1, 2) });
    await sendKeys({ up: 'Shift' });
    await press(viewer, 'Save');
    expect(await (await downloadOf(() => press(viewer, 'Selection as PHYLIP'))).blob.text()).to.equal(
      ' 2 4\ns1        CGTA\ns2        CGTT\n',
    );
    const svg = await (await viewer.export('svg')).text();
    expect([svg.includes('>s1<'), svg.includes('>s0<')]).to.eql([true, false]);
    expect((await open('', await viewer.export('json'))).view).to.eql(viewer.view);
  });

  it('finds names, and motifs with codes across gaps, in either layout', async () => {
    for (const layout of ['continuous', 'wrapped']) {
      const viewer = await open(`layout="${layout}"`);
      find(viewer, 'input[type=search]').focus();
      await sendKeys({ type: 'gaYtc' });
      for (const row of [0, 1]) {
        await sendKeys({ press: 'Enter' });
        await until(() => viewer.view.selection?.rows[0] === row);
      }
      expect(viewer.view.selection.columns).to.eql([991, 996]);
      const { column, across } = viewer.plot.drawing.panels.at(-1);
      expect(column + across.first + across.visible).to.be.above(991);
      find(viewer, 'input[type=search]').value = 'S2';
      await sendKeys({ press: 'Enter' });
      await until(() => viewer.view.selection.rows[0] === 2 && viewer.view.selection.columns[0] === 0);
    }
  });

  it('jumps by its overview, and takes the wheel only with the focus', async () => {
    const viewer = await open();
    const canvas = find(viewer, 'canvas');
    const turn = () => canvas.dispatchEvent(new WheelEvent('wheel', { deltaX: 120, cancelable: true }));
    expect([turn(), viewer.view.left]).to.eql([true, 0]);
    const { x, y, width } = viewer.plot.drawing.overview;
    const [left, top] = pointIn(canvas, 0, 0);
    await sendMouse({ type: 'click', position: [Math.round(left + x + width / 2), top + y + 5] });
    await settled();
    const middle = viewer.view.left;
    expect(middle + viewer.plot.drawing.panels[0].across.visible / 2).to.be.closeTo(500, 3);
    expect([turn(), viewer.view.left, viewer.view.selection]).to.eql([false, middle + 10, null]);
  });

  it('leads on to distances, and from there to a tree, and back', async () => {
    const viewer = await open();
    await press(viewer, 'Distances');
    const distances = find(viewer, 'egps-distances');
    await until(() => distances.matrix);
    await press(distances, 'Tree');
    await until(() => find(distances, 'egps-tree').tree);
    expect(find(distances, 'egps-tree').tree.labels).to.eql(['', 's0', 's1', 's2']);
    await press(viewer, 'Back to the alignment');
    expect(find(viewer, 'egps-distances')).to.equal(null);
  });

  it('does not seem busy for the work of the next step', async () => {
    const [viewer, heard] = [await open(), []];
    viewer.addEventListener('egps-busy', ({ detail }) => heard.push(detail.busy));
    await press(viewer, 'Distances');
    await until(() => find(viewer, 'egps-distances').matrix);
    expect(heard).to.eql([]);
  });
});
