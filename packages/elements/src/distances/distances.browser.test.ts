import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { downloadOf, find, loaded, nextEvent, pointIn, press, type, until, vcfOf } from '../testing/page.ts';

const open = (attributes, properties) =>
  loaded(`<egps-distances controls ${attributes}></egps-distances>`, properties);
const textsOf = async (viewer) =>
  [...(await (await viewer.export('svg')).text()).matchAll(/>([^<>]+)<\/text>/g)].map(([, text]) => text);

describe('<egps-distances>', () => {
  it('shows a matrix with its decimals, tells of a click, and saves it', async () => {
    const viewer = await open('decimals="1"', { data: new File(['3\nA\nB 0.26\nC 4 5\n'], 'm.dist') });
    expect((await textsOf(viewer)).slice(-3)).to.eql(['0.3', '4.0', '5.0']);
    const { across, down } = viewer.plot.drawing;
    const [left, top] = pointIn(find(viewer, 'canvas'), 0, 0);
    const [{ detail }] = await Promise.all([
      nextEvent(viewer, 'egps-select'),
      sendMouse({
        type: 'click',
        position: [Math.round(left + across.at(1.5)), Math.round(top + down.at(2.5))],
      }),
    ]);
    expect(detail.selection).to.deep.include({ names: ['C', 'B'], distance: 5 });
    await press(viewer, 'Save');
    expect(await (await downloadOf(() => press(viewer, 'Matrix as .dist'))).blob.text()).to.equal(
      '    3\nA\t0\t0.26\t4\nB\t0.26\t0\t5\nC\t4\t5\t0\n',
    );
    viewer.setAttribute('mode', 'heatmap');
    expect(await textsOf(viewer)).to.include('Distance');
  });

  it('works out those of ticked samples, with standard errors and their replicates', async () => {
    const data = new File(
      [
        vcfOf([
          ['1', 5, '0/0', '0/1', '1/1', '1/1'],
          ['1', 9, '0/0', '0/0', '1/1', '0/0'],
        ]),
      ],
      'a.vcf',
    );
    const viewer = await open('', { data });
    await press(viewer, 'd');
    await type(viewer, 'Bootstrap replicates', '20');
    await press(viewer, 'Work out the distances');
    await until(() => viewer.matrix.errors);
    expect([...viewer.matrix.values, viewer.matrix.errors[1]]).to.eql([0.25, 1, 0.75, 0]);
    expect(find(viewer, 'button[title^=egps]').title).to.include('--bootstrap 20 --indv a,b,c');
    await press(viewer, 'Save');
    expect(
      (await (await downloadOf(() => press(viewer, 'Replicate matrices'))).blob.text()).match(/^ {4}3$/gm),
    ).to.have.length(20);
  });
});
