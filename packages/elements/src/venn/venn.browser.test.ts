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
} from '../testing/page.ts';

const MARKUP = '<egps-venn controls style="width:780px;height:570px"></egps-venn>';
const LISTS = { A: 'a1 a2 a3 ab1 ab2 abc', B: 'b1 ab1 ab2 abc bc', C: 'c1 c2 c3 c4 abc bc' };
const files = () =>
  Object.entries(LISTS).map(([name, text]) => new File([text.replaceAll(' ', '\n')], `${name}.txt`));
const open = (view = {}) => loaded(MARKUP, { view, data: files() });
const countsOf = ({ overlaps: { names, intersections } }) =>
  intersections.map(({ sets, count }) => `${sets.map((set) => names[set]).join('')}${count}`).join(' ');
const svgOf = async (venn) => (await venn.export('svg')).text();

const wordsOf = async (venn) =>
  [...new DOMParser().parseFromString(await svgOf(venn), 'image/svg+xml').querySelectorAll('text')]
    .map(({ textContent }) => textContent)
    .join(' ');

/** The middle of a label or a bar, on the page. Without an item, of the title. */
function at(venn, item?) {
  const { box } = venn.plot.drawing.targets.find(
    (target) => JSON.stringify(target.item) === JSON.stringify(item),
  );
  const { left, top } = find(venn, 'canvas').getBoundingClientRect();
  return [Math.round(left + box.x + box.width / 2), Math.round(top + box.y + box.height / 2)];
}

async function click(position) {
  await sendMouse({ type: 'click', position });
  await settled();
}

/** The runner's mouse counts no clicks, so the second is followed by the event itself. */
async function doubleClick(venn, [clientX, clientY]) {
  await click([clientX, clientY]);
  find(venn, 'canvas').dispatchEvent(new MouseEvent('dblclick', { clientX, clientY, bubbles: true }));
  await settled();
}

async function drag([x, y], dx, dy) {
  await sendMouse({ type: 'move', position: [x, y] });
  await sendMouse({ type: 'down' });
  for (const share of [0.5, 1]) await sendMouse({ type: 'move', position: [x + share * dx, y + share * dy] });
  await sendMouse({ type: 'up' });
  await settled();
}

describe('<egps-venn>', () => {
  it('selects by click and Ctrl-click, and lists and saves the members', async () => {
    const venn = await open();
    expect(countsOf(venn)).to.equal('A3 B1 C4 AB2 BC1 ABC1');
    const selected = nextEvent(venn, 'egps-select');
    await click(at(venn, { sets: [0, 1] }));
    expect((await selected).detail.selection).to.deep.equal({
      labels: ['A & B only'],
      count: 2,
      members: ['ab1', 'ab2'],
    });
    await holding('Control', () => click(at(venn, { set: 1 })));
    expect(venn.selection.members).to.have.members(LISTS.B.split(' '));
    await doubleClick(venn, at(venn, { sets: [0] }));
    expect(find(venn, 'dialog[open] textarea').value).to.equal('a1\na2\na3');
    const { name, blob } = await downloadOf(() => press(venn, 'Save as text'));
    expect([name, await blob.text()]).to.deep.equal(['A_only.txt', 'a1\na2\na3\n']);
  });

  it('drags a label and a shape, each as one step to undo', async () => {
    const venn = await open({ diagram: 'proportional' });
    const [x, y] = at(venn, { set: 0 });
    await drag([x, y], 30, 20);
    expect(at(venn, { set: 0 })).to.deep.equal([x + 30, y + 20]);
    const [left, top] = at(venn, { sets: [2] });
    await drag([left, top + 24], 20, 10);
    expect(Object.keys(venn.view.moves)).to.deep.equal(['name 0', 'shape 2']);
    expect(await wordsOf(venn)).to.contain('Shapes were moved');
    expect(venn.selection).to.equal(null);
    await keys('Control+z');
    expect(Object.keys(venn.view.moves)).to.deep.equal(['name 0']);
    await press(venn, 'Undo');
    expect(at(venn, { set: 0 })).to.deep.equal([x, y]);
    await press(venn, 'Redo');
    expect(at(venn, { set: 0 })).to.deep.equal([x + 30, y + 20]);
  });

  it('edits the title and a name in place', async () => {
    const venn = await open();
    for (const [item, text, key] of [
      [undefined, '<i>Mine', 'Enter'],
      [{ set: 1 }, 'Liver', 'Enter'],
      [{ set: 0 }, 'No', 'Escape'],
    ]) {
      await doubleClick(venn, at(venn, item));
      await sendKeys({ type: text });
      await keys(key);
    }
    expect([venn.view.title, ...venn.overlaps.names]).to.deep.equal(['<i>Mine', 'A', 'Liver', 'C']);
    expect(await wordsOf(venn))
      .to.contain('<i>Mine')
      .and.not.contain('Double-click');
  });

  it('works by keyboard', async () => {
    const venn = await open({ diagram: 'upset' });
    find(venn, 'canvas').focus();
    await keys('ArrowRight', 'ArrowRight', 's');
    expect(textOf(venn, '.spoken')).to.equal('A only: 3 members');
    expect(venn.view.intersections).to.deep.equal([{ sets: [0], starred: true }]);
    await keys('ArrowDown', 'ArrowDown', 'F2', 'X', 'Enter', 'Enter');
    expect(textOf(venn, 'dialog[open] h2')).to.equal('X');
  });

  it('recolours the selection, and at random', async () => {
    const venn = await open();
    await click(at(venn, { sets: [0, 1] }));
    await holding('Control', () => click(at(venn, { set: 2 })));
    await type(venn, 'Colour of the selection', '#123456');
    expect([venn.view.sets[2].color, venn.view.intersections]).to.deep.equal([
      '#123456',
      [{ sets: [0, 1], color: '#123456' }],
    ]);
    await press(venn, 'Random colours');
    expect(new Set(venn.view.sets.map(({ color }) => color)).size).to.equal(3);
    expect(await svgOf(venn))
      .to.contain(venn.view.sets[0].color)
      .and.contain('#123456');
    await press(venn, 'Reset');
    expect(await svgOf(venn)).not.to.contain('#123456');
  });

  it('finds the sets that hold a member', async () => {
    const venn = await open();
    await click(pointIn(find(venn, 'input[type=search]')));
    await keys('B', 'C', 'Enter');
    expect([...find(venn, '.found').children].map(({ innerText }) => innerText)).to.deep.equal([
      'bc is in B, C',
      'abc is in A, B, C',
    ]);
    expect(venn.selection.labels).to.deep.equal(['B & C only', 'A & B & C only']);
  });

  it('adds what is in, out or ignored as a bar, and saves and opens the view', async () => {
    const venn = await open();
    await press(venn, 'Explore');
    await choose(venn, 'Mark of B', 'in');
    await choose(venn, 'Mark of C', 'out');
    expect(textOf(venn, '.explored')).to.equal('In B, not in C: 3 members');
    await press(venn, 'Add as a bar');
    await click(at(venn, { sets: [2] }));
    await click(at(venn, { query: 0 }));
    expect(venn.selection.members).to.deep.equal(['b1', 'ab1', 'ab2']);
    for (const format of ['pdf', 'png', 'jpg']) expect((await venn.export(format)).size).to.be.above(2000);
    const svg = await svgOf(venn);
    expect(await svgOf(await loaded(MARKUP, { data: await venn.export('json') }))).to.equal(svg);
  });

  it('scrolls to the bars that have no room', async () => {
    const venn = await open({ diagram: 'upset', bars: 2 });
    await press(venn, 'Later bars');
    expect(venn.view.left).to.equal(2);
    await drag(pointIn(find(venn, 'canvas')), -180, 0);
    expect(venn.view.left).to.equal(4);
    expect(find(venn, '[aria-label="Later bars"]').disabled).to.equal(true);
  });

  it('takes pasted regions, keeps them through a fault, and undoes an edit of the lists', async () => {
    const venn = place(MARKUP);
    await settled();
    const write = async (list, text) => {
      await click(pointIn(find(venn, `[aria-label="Members of list ${list}"]`)));
      await sendKeys({ type: text });
    };
    await write(1, 'chr1 0 100\nchr2 0 10');
    await write(2, 'TP53');
    await press(venn, 'Compare');
    expect(textOf(venn, '.lists .fault')).to.contain('"Set 1" holds regions, but "Set 2" holds names');
    await press(venn, 'Remove list 2');
    await write(2, 'chr1:51-120');
    await press(venn, 'Compare');
    await choose(venn, 'Count', 'bases');
    expect(venn.overlaps.intersections.map(({ count }) => count)).to.deep.equal([60, 20, 50]);
    expect(venn.find('chr1:60')).to.deep.equal([
      { member: { contig: 'chr1', start: 51, end: 100 }, sets: ['Set 1', 'Set 2'] },
    ]);
    await press(venn, 'Edit the lists');
    await write(2, 'chr3 0 5');
    await press(venn, 'Compare');
    expect(venn.overlaps.union).to.equal(135);
    venn.undo();
    expect(venn.overlaps.union).to.equal(130);
  });

  it('says how it read a file, reads it otherwise on request, and leaves sets out', async () => {
    const venn = await loaded(MARKUP, { data: new File(['a,b,c\nx,x,y\ny,z,z\n'], 't.csv') });
    expect(textOf(venn, '.remarks')).to.contain('3 sets in columns, with members, not names');
    const again = nextEvent(venn, 'egps-load');
    await choose(venn, 'Header', 'yes');
    await again;
    await click(pointIn(find(venn, '[aria-label="Compare b"]')));
    expect(countsOf(venn)).to.equal('a1 c1 ac1');
    expect(find(venn, 'button[title^="egps sets"]').title).to.equal(
      'egps sets t.csv --header yes --sets a,c',
    );
  });

  it('takes a model, and shows a fault in place', async () => {
    const venn = await loaded('<egps-venn ignore-case></egps-venn>', {
      data: {
        sets: [
          { name: 'p', members: ['x'] },
          { name: 'q', members: ['X'] },
        ],
      },
    });
    venn.select(['q', 'p']);
    expect(venn.selection.count).to.equal(1);
    venn.data = '>a\nACGT\n';
    await nextEvent(venn, 'egps-error');
    await settled();
    expect(textOf(venn, '.status')).to.contain('it is a FASTA file');
  });
});
