import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import {
  downloadOf,
  find,
  loaded,
  nextEvent,
  place,
  pointIn,
  press,
  settled,
  textOf,
} from '../testing/page.ts';

const STAR = `(${Array.from({ length: 200 }, (_, tip) => `t${tip}:1`).join(',')});`;
const FASTA = '>a\nAAAAAAAAAA\n>b\nAAAAAAAAAC\n>c\nAAAAAAACCC\n';

const corner = (tree) => [...find(tree, 'canvas').getContext('2d').getImageData(1, 1, 1, 1).data];

describe('<egps-tree>', () => {
  it('loads from src, and has painted by the time it says so', async () => {
    const tree = place(`<egps-tree src="${URL.createObjectURL(new Blob(['(a:1,b:2);']))}"></egps-tree>`);
    const event = await nextEvent(document, 'egps-load');
    expect(event.composed).to.equal(true);
    expect(corner(tree)).to.eql([255, 255, 255, 255]);
    expect(tree.tree.labels).to.eql(['', 'a', 'b']);
    expect(find(tree, '.toolbar')).to.equal(null);
  });

  it('shows the empty and the failed state in place, and recovers', async () => {
    const tree = place('<egps-tree></egps-tree>');
    await settled();
    expect(textOf(tree, '.status')).to.equal('No data');
    tree.data = new File(['(a,\n(b,c);'], 'open.nwk');
    const { detail } = await nextEvent(tree, 'egps-error');
    await settled();
    expect(detail.message).to.match(/^open\.nwk, line 2/);
    expect(textOf(tree, '[role=alert]')).to.equal(detail.message);
    tree.data = '(a,b);';
    await nextEvent(tree, 'egps-load');
    expect(find(tree, '.status')).to.equal(null);
  });

  it('lets newer data supersede a load in flight', async () => {
    const { promise, resolve } = Promise.withResolvers();
    const slow = {
      name: 'slow',
      size: async () => undefined,
      async *stream() {
        await promise;
        yield new TextEncoder().encode('(old,older);');
      },
    };
    const tree = place('<egps-tree></egps-tree>', { data: slow });
    await settled();
    expect(textOf(tree, '.status')).to.contain('Loading');
    tree.data = '(new,newer);';
    await nextEvent(tree, 'egps-load');
    resolve();
    await settled();
    expect(tree.tree.labels).to.eql(['', 'new', 'newer']);
  });

  it('zooms and pans by keyboard, mouse and buttons, and leaves the plain wheel to the page', async () => {
    const tree = await loaded('<egps-tree controls></egps-tree>', { data: STAR });
    const canvas = find(tree, 'canvas');
    const [clientX, clientY] = pointIn(canvas);
    const wheel = (ctrlKey) =>
      canvas.dispatchEvent(
        new WheelEvent('wheel', { deltaY: -100, ctrlKey, clientX, clientY, cancelable: true }),
      );
    expect([wheel(false), tree.view.down]).to.eql([true, [0, 1]]);
    expect(wheel(true)).to.equal(false);
    expect(tree.view.down[1] - tree.view.down[0]).to.be.closeTo(2 ** -0.5, 1e-9);
    await press(tree, 'Show everything');
    canvas.focus();
    const change = nextEvent(tree, 'egps-change');
    await sendKeys({ press: '+' });
    const [top, bottom] = (await change).detail.view.down;
    expect(bottom - top).to.be.closeTo(1 / 1.6, 1e-9);
    await sendMouse({ type: 'move', position: pointIn(canvas, 0.5, 0.5) });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: pointIn(canvas, 0.5, 0.6) });
    await sendMouse({ type: 'up' });
    expect(tree.view.down[0]).to.be.closeTo(top - 0.07, 0.01);
    await sendKeys({ press: '0' });
    expect(tree.view.down).to.eql([0, 1]);
  });

  it('selects a tip by a click, and shows a hostile name as text', async () => {
    const name = '<img src=x onerror=alert(1)>';
    const tree = await loaded('<egps-tree></egps-tree>', { data: `(a,'${name}',c);` });
    const selected = nextEvent(tree, 'egps-select');
    await sendMouse({ type: 'click', position: pointIn(find(tree, 'canvas'), 0.4, 0.5) });
    await settled();
    expect((await selected).detail.selection).to.eql({ node: 2, label: name, tips: [name], nodes: [[2, 2]] });
    expect(textOf(tree, '.tooltip')).to.equal(name);
    const svg = new DOMParser().parseFromString(await (await tree.export('svg')).text(), 'image/svg+xml');
    expect([...svg.querySelectorAll('text')].map((text) => text.textContent)).to.eql(['a', name, 'c']);
  });

  it('exports each format, and a saved view reopens as it was', async () => {
    const tree = await loaded('<egps-tree theme="dark"></egps-tree>', {
      data: STAR,
      view: { down: [0.5, 0.6] },
    });
    expect(tree.view.down).to.eql([0.5, 0.6]);
    expect(await (await tree.export('pdf')).text()).to.match(/^%PDF/);
    for (const format of ['png', 'jpg']) {
      const blob = await tree.export(format);
      expect(blob.type).to.equal(format === 'png' ? 'image/png' : 'image/jpeg');
      expect((await createImageBitmap(blob)).width).to.equal(3 * tree.clientWidth);
    }
    const svg = await (await tree.export('svg')).text();
    const reopened = await loaded('<egps-tree></egps-tree>', { data: await tree.export('json') });
    expect(await (await reopened.export('svg')).text()).to.equal(svg);
  });

  it('follows its box and its theme', async () => {
    const tree = await loaded('<egps-tree></egps-tree>', { data: STAR });
    tree.style.width = '333px';
    await settled();
    expect(find(tree, 'canvas').width).to.equal(333 * devicePixelRatio);
    tree.style.setProperty('--egps-background', 'rgb(1 2 3)');
    await nextEvent(find(tree, 'canvas'), 'transitionend');
    await settled();
    expect(corner(tree)).to.eql([1, 2, 3, 255]);
  });

  it('builds the tree of an alignment, again with other options, and saves it', async () => {
    const tree = await loaded('<egps-tree controls model="p"></egps-tree>', {
      data: new File([FASTA], 'three.fa'),
    });
    expect([...tree.tree.lengths.subarray(1)].map((length) => length.toFixed(9))).to.eql([
      '0.100000000',
      '0.000000000',
      '0.200000000',
    ]);
    Object.assign(find(tree, 'select[aria-label=Model]'), { value: 'count' }).dispatchEvent(
      new Event('change'),
    );
    await Promise.all([nextEvent(tree, 'egps-load'), press(tree, 'Build the tree')]);
    await press(tree, 'Save');
    const { name, blob } = await downloadOf(() => press(tree, 'Tree as Newick'));
    expect([name, await blob.text()]).to.eql(['three.nwk', '(a:1,b:0,c:2);\n']);
  });
});
