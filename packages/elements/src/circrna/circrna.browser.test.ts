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

/** Two exons of 60 and 50 bases, from `start`, with `reads` pairs that show both junctions. */
function lineOf(start, reads) {
  const [donor, acceptor, end] = [start + 59, start + 150, start + 199];
  const pair = (_, at) =>
    `r${at}(${start + 20}-${donor}!60|${acceptor}-${acceptor + 29}!60|)(${end - 39}-${end}!60|${start}-${start + 29}!60|)`;
  const exons = `${start}:${donor},${acceptor}:${end},`;
  const pairs = `<${donor}:${acceptor}::${Array.from({ length: reads }, pair).join('')}>`;
  return [`c:${start}|${end}`, 'c', start, end, exons, exons, '3,'.repeat(200), pairs].join('\t');
}

const LIST = [20, 50, 40, 30, 5, 10].map((reads, at) => `${lineOf(1000 * at + 1, reads)}\n`).join('');
const LIBRARY = 'library_length:\t100\nlibrary_length:\t120\n';
const files = () => [new File([LIBRARY], 'a_library_length.list'), new File([LIST], 'a_jav.list')];
const open = (attributes = '', data: unknown = files()) =>
  loaded(`<egps-circrna controls style="height:580px" ${attributes}></egps-circrna>`, { data });
const spots = (viewer, part) => viewer.plot.drawing.spots.filter((spot) => spot.part === part);
const readsShown = (viewer) => spots(viewer, 'circle').map(({ circle }) => circle.reads);
const svgOf = async (viewer) => (await viewer.export('svg')).text();

async function mouse(viewer, { box }, action) {
  const [left, top] = pointIn(find(viewer, 'canvas'), 0, 0);
  await sendMouse({
    ...action,
    position: [Math.round(left + box.x + box.width / 2), Math.round(top + box.y + box.height / 2)],
  });
  await settled();
}

describe('<egps-circrna>', () => {
  afterEach(() => sendMouse({ type: 'move', position: [0, 0] }));

  it('turns pages, and a locked panel stays', async () => {
    const viewer = await open();
    expect([readsShown(viewer), textOf(viewer, '.place')]).to.eql([[50, 40], '1–2 of 5']);
    await press(viewer, 'Next page');
    await mouse(viewer, spots(viewer, 'lock')[0], { type: 'click' });
    expect([readsShown(viewer), viewer.view.locked]).to.eql([
      [30, 20],
      ['c:3001|3200', null],
    ]);
    await press(viewer, 'Next page');
    expect(readsShown(viewer)).to.eql([30, 10]);
    await type(viewer, 'Fewest BSJ reads', '45');
    expect(readsShown(viewer)).to.eql([30, 50]);
    await type(viewer, 'Fewest BSJ reads', '');
    await choose(viewer, 'Panels', '4');
    expect(readsShown(viewer)).to.eql([30, 50, 40, 20]);
  });

  it('filters by attribute and by form, finds, and explains a wrong value', async () => {
    const viewer = await open('panels="4" max-reads="40" order="position"');
    expect(readsShown(viewer)).to.eql([20, 40, 30, 10]);
    await type(viewer, 'Find', ':3001');
    find(viewer, '[aria-label=Find]').focus();
    await keys('Enter');
    expect(readsShown(viewer)).to.eql([30, 10]);
    await type(viewer, 'Region', 'c:9-3');
    expect(textOf(viewer, '.fault')).to.include('ends before it starts');
    await type(viewer, 'Region', 'c:1-2,100');
    expect(readsShown(viewer)).to.eql([20, 40]);
    expect(find(viewer, 'button[title^=egps]').title).to.include(
      'circ a_jav.list --library a_library_length.list --min-reads 10 --max-reads 40 --region c:1-2,100',
    );
    await type(viewer, 'Top % of circRNAs', '10');
    expect(find(viewer, 'canvas').ariaLabel).to.equal('None of the 6 circRNAs passes the filters.');
  });

  it('marks the exon under the pointer on the rings', async () => {
    const viewer = await open();
    const ring = () => {
      const { x, y, width, height } = spots(viewer, 'isoform')[0].box;
      return (find(viewer, 'canvas') as HTMLCanvasElement)
        .getContext('2d')
        .getImageData(x, y, width, height)
        .data.join();
    };
    const plain = ring();
    await mouse(viewer, spots(viewer, 'exon')[2], { type: 'move' });
    expect(textOf(viewer, '.tooltip')).to.include('c:1,001-1,060');
    const first = ring();
    await mouse(viewer, spots(viewer, 'exon')[3], { type: 'move' });
    expect(new Set([plain, first, ring()]).size).to.equal(3);
    await sendMouse({ type: 'move', position: [0, 0] });
    await settled();
    expect(ring() === plain).to.equal(true);
  });

  it('works by keyboard, menu included', async () => {
    const viewer = await open();
    find(viewer, 'canvas').focus();
    await keys('PageDown', 'ArrowRight', 'ArrowRight');
    const [{ detail }] = await Promise.all([nextEvent(viewer, 'egps-select'), keys('ArrowRight')]);
    expect(detail.selection).to.eql({
      circrna: 'c:3001|3200',
      part: 'exon',
      contig: 'c',
      start: 3151,
      end: 3200,
    });
    await keys('l', 'PageUp');
    expect(readsShown(viewer)).to.eql([30, 40]);
    await keys('l', 'Home', 'PageDown', 'Enter');
    expect(textOf(viewer, '.popup')).to.include('Copy c:3,151-3,200').and.include('Lock this panel');
    await keys('ArrowDown', 'Enter');
    expect([viewer.view.region, readsShown(viewer)]).to.eql(['c:3,151-3,200', [30]]);
  });

  it('offers the gene tree of an interval', async () => {
    const viewer = await open();
    viewer.addEventListener('egps-open', (event) => event.preventDefault());
    const asked = nextEvent(viewer, 'egps-open');
    find(viewer, 'canvas').focus();
    await keys('ArrowRight');
    for (const label of ['Selected', 'Build the gene tree']) await press(viewer, label);
    expect((await asked).detail).to.include({ action: 'gene-tree', query: 'c:1,001-1,200' });
  });

  it('says why there are no rings, and draws them once the library comes from its address', async () => {
    const viewer = await open('', LIST);
    expect(await svgOf(viewer))
      .to.include('_library_length.list')
      .and.include('Splice 1,060–1,151: 50 pairs');
    expect(spots(viewer, 'isoform')).to.eql([]);
    viewer.library = new File(['>a\nAC\n'], 'wrong.fa');
    await until(() => find(viewer, '.warning'));
    expect(textOf(viewer, '.warning')).to.include('wrong.fa: it has no line');
    await press(viewer, 'Remove wrong.fa');
    await type(viewer, 'Library lengths: address', URL.createObjectURL(new Blob([LIBRARY])));
    await until(() => spots(viewer, 'isoform').length > 0);
    expect(await svgOf(viewer)).to.include('50 reads (100%)');
  });

  it('saves one panel, all of them, the table and a view that opens again', async () => {
    const viewer = await open('min-reads="30"');
    await mouse(viewer, spots(viewer, 'circle')[1], { type: 'click', button: 'right' });
    await press(viewer, 'Save this panel as');
    const one = await downloadOf(() => press(viewer, 'SVG'));
    expect([one.name, (await one.blob.text()).match(/>c:\d+\|\d+</g)]).to.eql([
      'c_2001_2200.svg',
      ['>c:2001|2200<'],
    ]);
    await press(viewer, 'Save');
    const all = await downloadOf(() => press(viewer, 'All figures as one PDF'));
    expect((await all.blob.text()).match(/\/Type \/Page\b/g)).to.have.length(3);
    await press(viewer, 'Save');
    const table = await downloadOf(() => press(viewer, 'Isoforms as TSV'));
    expect([table.name, (await table.blob.text()).split('\n')[1]]).to.eql([
      'a_jav.isoforms.tsv',
      'c:1001|1200\t110\t50\tFull\t1001-1060,1151-1200',
    ]);
    await press(viewer, 'Next page');
    const [svg, saved] = [await svgOf(viewer), await viewer.export('json')];
    const again = await open('', saved);
    expect(await svgOf(again)).to.equal(svg);
    expect(textOf(again, '.remarks')).to.include('keep 3 of 6');
  });

  it('names the line of a fault', async () => {
    const viewer = place('<egps-circrna></egps-circrna>', {
      data: new File([LIST.slice(0, -20)], 'cut.list'),
    });
    await until(() => find(viewer, '[role=alert]'));
    expect(textOf(viewer, '[role=alert]')).to.include('cut.list, line 6: the read pairs cannot be read');
  });
});
