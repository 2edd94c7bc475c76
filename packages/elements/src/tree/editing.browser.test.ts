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
  press,
  settled,
  textOf,
  type,
  until,
} from '../testing/page.ts';

const NEWICK = '(((ant:1,bee:1)90:1,cat:2)80:1,(dog:1,eel:1)70:2);';
const HOSTILE = '<img src=x onerror=alert(1)>';

const open = (attributes = 'controls', data: unknown = NEWICK) =>
  loaded(`<egps-tree style="height:560px" ${attributes}></egps-tree>`, { data });
const order = ({ tree }) => tree.labels.filter((_, node) => tree.parents[node + 1] !== node).join(' ');
const svgOf = async (tree) =>
  new DOMParser().parseFromString(await (await tree.export('svg')).text(), 'image/svg+xml');
const textsIn = (svg) => [...svg.querySelectorAll('text')].map((text) => text.textContent);

/** The middle of the branch with this label, on the page. */
function branchOf(tree, label): [number, number] {
  const [{ placement }, node] = [tree.plot.drawing, tree.tree.labels.indexOf(label)];
  const { left, top } = find(tree, 'canvas').getBoundingClientRect();
  return [left, top].map((edge, axis) =>
    Math.round(edge + (placement.stem(node)[axis] + placement.at(node)[axis]) / 2),
  ) as [number, number];
}

async function click(tree, label, button: 'left' | 'right' = 'left') {
  await sendMouse({ type: 'click', position: branchOf(tree, label), button });
  await settled();
}

async function fromMenu(tree, label, ...items) {
  await click(tree, label, 'right');
  for (const item of items) await press(tree, item, '.popup');
}

async function drop(tree, file) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(file);
  const changed = nextEvent(tree, 'egps-change');
  find(tree, 'canvas').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, composed: true }));
  await changed;
  await settled();
}

describe('editing in <egps-tree>', () => {
  it('selects by click, Ctrl-click and a box, and describes the node under the pointer', async () => {
    const tree = await open('');
    await click(tree, '90');
    expect(tree.selection.tips).to.eql(['ant', 'bee']);
    expect(textOf(tree, '.tooltip')).to.match(
      /^Clade of 2 tips Support90\s?Branch length1\s?From the root2$/,
    );
    await holding('Control', async () => {
      await click(tree, 'eel');
      await click(tree, 'ant');
    });
    expect(tree.selection.tips).to.eql(['bee', 'eel']);
    const [[left, top], [, bottom]] = [branchOf(tree, 'bee'), branchOf(tree, 'dog')];
    await holding('Shift', async () => {
      await sendMouse({ type: 'move', position: [left, top - 10] });
      await sendMouse({ type: 'down' });
      await sendMouse({ type: 'move', position: [left + 200, bottom + 10] });
      await sendMouse({ type: 'up' });
    });
    expect(tree.selection.tips).to.eql(['bee', 'cat', 'dog']);
    await keys('Escape');
    expect(tree.selection).to.equal(null);
  });

  it('is walked and edited by the keyboard alone', async () => {
    const tree = await open('');
    find(tree, 'canvas').focus();
    await keys('Enter', 'ArrowRight', 'ArrowDown');
    expect(textOf(tree, '.spoken')).to.equal('Selected: Clade of 2 tips');
    await keys('s');
    expect(order(tree)).to.equal('dog eel ant bee cat');
    await keys('ArrowRight', 'F2');
    await sendKeys({ type: 'fox' });
    await keys('Enter', 'Control+x', 'Enter', 'ArrowRight', 'Control+v');
    expect(order(tree)).to.equal('eel fox ant bee cat');
    await keys('ContextMenu', 'ArrowRight', 'Enter');
    expect([tree.tree.parents[1], tree.tree.labels[1]]).to.eql([0, 'fox']);
    await keys(...Array.from({ length: 5 }, () => 'Control+z'));
    expect(order(tree)).to.equal('ant bee cat dog eel');
    await keys('Control+y');
    expect(order(tree)).to.equal('dog eel ant bee cat');
  });

  it('edits from the context menu and the toolbar, and saves the result', async () => {
    const tree = await open();
    await fromMenu(tree, 'cat', 'Root', 'Root on this branch');
    await fromMenu(tree, 'cat', 'Add', 'Add a sibling clade…');
    await sendKeys({ type: 'x' });
    await press(tree, 'OK');
    expect(textOf(tree, 'dialog .fault')).to.equal('A clade needs two names or more.');
    find(tree, 'dialog textarea').focus();
    await sendKeys({ type: '\ny' });
    await press(tree, 'OK');
    await click(tree, 'ant');
    await press(tree, 'Delete');
    await press(tree, 'Ladderize up');
    await press(tree, 'Save');
    const { blob } = await downloadOf(() => press(tree, 'Tree as NHX'));
    expect(await blob.text()).to.equal('(((dog:1,eel:1)70:3,bee:2):1,(x:1,y:1):1,cat:1);\n');
    for (let step = 0; step < 4; step++) await press(tree, 'Undo');
    expect(order(tree)).to.equal('ant bee cat dog eel');
  });

  it('styles the selection, or only its labels, or else the whole tree', async () => {
    const tree = await open();
    await choose(tree, 'Label font', 'serif');
    await click(tree, '70');
    await type(tree, 'Branch colour', '#ff0000');
    await choose(tree, 'A click selects', 'labels');
    expect(find(tree, '[aria-label="Branch colour"]')).to.equal(null);
    await press(tree, 'Italic');
    const svg = await svgOf(tree);
    expect(
      [...svg.querySelectorAll('[font-style=italic][font-family*=Times]')].map((text) => text.textContent),
    ).to.eql(['dog', 'eel']);
    expect(svg.querySelector('[stroke="#ff0000"]').getAttribute('d').match(/M/g)).to.have.length(3);
    await fromMenu(tree, '70', 'Names and lengths', 'Hide all other labels');
    expect(textsIn(await svgOf(tree)))
      .to.include('dog')
      .and.not.include('cat');
  });

  it('finds by text or pattern, and opens the clade that hides a match', async () => {
    const tree = await open();
    await click(tree, '80');
    await press(tree, 'Collapse or expand');
    expect(textsIn(await svgOf(tree)))
      .to.include('3 tips')
      .and.not.include('bee');
    find(tree, '[type=search]').focus();
    await sendKeys({ type: 'EE\n' });
    await settled();
    expect([tree.selection.tips, tree.view.marks]).to.eql([['bee', 'eel'], []]);
    await type(tree, 'Find', '^(.a|d');
    await press(tree, 'Regular expression');
    expect(textOf(tree, '.search [role=status]')).to.equal('Not a valid pattern');
    find(tree, '[type=search]').focus();
    await keys('End', ')', 'Enter');
    expect(tree.selection.tips).to.eql(['cat', 'dog']);
  });

  it('takes a table by its attribute or by a drop, and lists the names that do not match', async () => {
    const address = URL.createObjectURL(new Blob(['id,host\nant,x\nbee,y\nyeti,x\n']));
    const tree = await open(`controls metadata="${address}" color-tips="host"`);
    expect((await svgOf(tree)).querySelector('text[fill="#e69f00"]').textContent).to.equal('bee');
    expect(textOf(tree, '.remarks')).to.contain('lacks 1 name of the table: "yeti"');
    expect(find(tree, '[aria-label="Not in the table"]').value).to.equal('cat\ndog\neel');
    await drop(tree, new File(['id\tmass\ncat\t4.5\ndog\t9\n'], 'mass.tsv'));
    await choose(tree, 'Add bars', 'mass');
    expect([tree.view.colorTips, tree.view.tracks.map((track) => track.type)]).to.eql([
      null,
      ['strip', 'bar'],
    ]);
    tree.undo();
    tree.undo();
    expect(textsIn(await svgOf(tree))).to.include('host');
  });

  it('puts a dropped image on the selected tip, on screen and in a saved view', async () => {
    const tree = await open('');
    await click(tree, 'cat');
    await drop(
      tree,
      new File(
        [
          '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><path d="M0 0h8v8H0z" fill="#0f0"/></svg>',
        ],
        'cat.svg',
        { type: 'image/svg+xml' },
      ),
    );
    await fromMenu(tree, 'cat', 'Mark', 'Icon size…');
    await sendKeys({ type: '60\n' });
    const reopened = await open('', await tree.export('json'));
    const { x, y, width } = reopened.plot.drawing.scene.layers[1].marks.find((mark) => mark.type === 'image');
    expect([
      width,
      ...find(reopened, 'canvas')
        .getContext('2d')
        .getImageData(x + 30, y + 30, 1, 1).data,
    ]).to.eql([60, 0, 255, 0, 255]);
    expect(await (await reopened.export('pdf')).text()).to.contain('/Subtype /Image');
    await fromMenu(reopened, 'cat', 'Mark', 'Remove the icon');
    expect(reopened.view.marks).to.eql([]);
  });

  it('chooses among trees, each with its own edits, and opens a clade as one more or hands it over', async () => {
    const tree = await open('controls', `${NEWICK}(p,q);`);
    await fromMenu(tree, '90', 'Collapse or expand');
    await press(tree, 'Next tree');
    expect(textsIn(await svgOf(tree))).to.eql(['p', 'q']);
    await press(tree, 'Previous tree');
    await fromMenu(tree, '80', 'Open as its own tree');
    expect([tree.trees.length, order(tree)]).to.eql([3, 'ant bee cat']);
    expect(textsIn(await svgOf(tree))).to.include('2 tips');
    const host = await open('opens');
    const [{ detail }] = await Promise.all([
      nextEvent(host, 'egps-open'),
      fromMenu(host, '70', 'Open as its own tree'),
    ]);
    expect(order(await open('', detail.file))).to.equal('dog eel');
  });

  it('keeps a hostile name as text in dialogs, legends, print and files', async () => {
    const tree = await open();
    await fromMenu(tree, 'cat', 'Names and lengths', 'Rename…');
    await sendKeys({ type: `${HOSTILE}\n` });
    await drop(tree, new File([`id\t${HOSTILE}1\nant\t${HOSTILE}2\n${HOSTILE}!\tx\n`], 'x.tsv'));
    expect(textsIn(await svgOf(tree)).filter((text) => text.startsWith('<img src=x'))).to.have.length(4);
    await press(tree, 'Save');
    const { blob } = await downloadOf(() => press(tree, 'Tree as NEXUS'));
    expect(tree.shadowRoot.querySelector('img')).to.equal(null);
    const printed = new Promise<Document>((resolve) => {
      const append = document.body.appendChild.bind(document.body);
      document.body.appendChild = (frame) => {
        delete document.body.appendChild;
        append(frame).contentWindow.print = () => resolve(frame.contentDocument);
        return frame;
      };
    });
    await tree.print();
    expect([textsIn(await printed).includes(HOSTILE), (await printed).querySelector('img')]).to.eql([
      true,
      null,
    ]);
    expect((await open('', blob)).tree.labels).to.include(HOSTILE);
  });

  it('turns, zooms in the chosen direction, and exports at the chosen resolution', async () => {
    const tree = await open();
    await choose(tree, 'Rotation', '1');
    expect(branchOf(tree, 'ant')[1]).to.be.above(branchOf(tree, '80')[1]);
    await choose(tree, 'Zoom direction', 'branches');
    await press(tree, 'Zoom in');
    expect([tree.view.down, tree.view.across[1] - tree.view.across[0] < 1]).to.eql([[0, 1], true]);
    await press(tree, 'Save');
    await choose(tree, 'Resolution', '96');
    const { blob } = await downloadOf(() => press(tree, 'Figure as JPG'));
    expect((await createImageBitmap(blob)).width).to.equal(find(tree, 'canvas').clientWidth);
    expect(new DataView(await blob.arrayBuffer()).getUint16(14)).to.equal(96);
  });

  it('does not edit when it is read-only, and gives new data none of the old styles', async () => {
    const tree = await open('');
    await click(tree, '90');
    await keys('c');
    Object.assign(tree, { readonly: true });
    await keys('Delete');
    expect([order(tree), tree.view.marks.length]).to.eql(['ant bee cat dog eel', 1]);
    Object.assign(tree, { layout: 'radial', data: '((p,q),(r,s));' });
    await until(() => tree.tree?.labels.includes('p'));
    expect([tree.view.layout, tree.view.marks]).to.eql(['radial', []]);
  });
});
