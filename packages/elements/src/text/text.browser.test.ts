import { expect } from 'chai';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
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
  until,
} from '../testing/page.ts';

async function editor(data, attributes = 'controls') {
  const element = await loaded(`<egps-text ${attributes} style="width:760px;height:400px"></egps-text>`, {
    data,
  });
  element.focus();
  return element;
}

const content = async (element) => (await element.toFile()).text();
const rows = (element) =>
  [...element.shadowRoot.querySelectorAll('.line')].map((line) =>
    [...line.querySelectorAll('.run')].map((run) => run.textContent).join(''),
  );
const numbered = (count) => Array.from({ length: count }, (_, line) => `row ${line + 1}\n`).join('');
const shift = (...presses) => holding('Shift', () => keys(...presses));
const control = (key) => holding('Control', () => keys(key));
const rejection = (promise) =>
  promise.then(
    () => 'no error',
    (error) => error.message,
  );

function cell(element, row, column) {
  const { left, top, height } = element.shadowRoot
    .querySelectorAll('.line')
    [row].querySelector('.run')
    .getBoundingClientRect();
  return [
    Math.round(left + (column * find(element, '.probe').getBoundingClientRect().width) / 100),
    Math.round(top + height / 2),
  ];
}

async function onDisk(name, parts) {
  const handle = await (await navigator.storage.getDirectory()).getFileHandle(name, { create: true });
  await new Blob(parts).stream().pipeTo(await handle.createWritable());
  return handle;
}

describe('<egps-text>', () => {
  it('has the size of its text, up to that of a saved view', async () => {
    expect((await editor('four')).size).to.equal(4);
    expect((await editor(numbered(50_000))).size).to.equal(256 * 1024);
  });

  it('fails on a gzip file of which nothing can be read', async () => {
    const file = new File([Uint8Array.of(31, 139, 8, 0, 0, 0, 0, 0, 0, 3, 255, 255, 255, 255)], 'a.txt.gz');
    expect(await rejection(editor(file))).to.match(/^a\.txt\.gz: the gzip data are corrupt/);
  });

  it('types, erases, undoes and redoes, and says when it is unsaved', async () => {
    const text = await editor('one\nt😀o\n');
    let changes = 0;
    text.addEventListener('egps-change', () => changes++);
    await keys('End');
    await sendKeys({ type: ' more' });
    await keys('Tab', 'Enter', 'ArrowDown', 'ArrowRight', 'Delete', 'Home', 'Backspace');
    expect(await content(text)).to.equal('one more\t\nto\n');
    expect([text.unsaved, text.canUndo, text.canRedo, changes > 0]).to.eql([true, true, false, true]);
    await keys('Control+z', 'Control+z', 'Control+z');
    expect(await content(text)).to.equal('one more\t\nt😀o\n');
    text.undo();
    expect([text.unsaved, text.canUndo, text.canRedo]).to.eql([false, false, true]);
    await keys('Control+y');
    const { name, blob } = await downloadOf(() => keys('Control+s'));
    expect([name, await blob.text(), text.unsaved]).to.eql(['text.txt', 'one more\t\nt😀o\n', false]);
  });

  it('selects by keyboard, and cuts, copies and pastes', async () => {
    const text = await editor('alpha beta\ngamma\n');
    await holding('Shift', () => control('ArrowRight'));
    const box = find(text, 'textarea');
    expect([box.value, box.selectionStart, box.selectionEnd]).to.eql(['alpha beta\ngamma\n', 0, 5]);
    await keys('Control+x', 'ArrowDown', 'End', 'Control+v');
    await shift('ArrowUp');
    await keys('Control+c');
    await control('End');
    await keys('Control+v');
    expect(await content(text)).to.equal(' beta\ngammaalpha\n\ngammaalpha');
  });

  it('selects by mouse: a drag, a double click, and beyond the edge', async () => {
    const text = await editor(`a\t基 word here\nsecond line\n${numbered(500)}`);
    let selection;
    text.addEventListener('egps-select', ({ detail }) => ({ selection } = detail));
    find(text, '.sheet').dispatchEvent(
      new MouseEvent('mousedown', {
        detail: 2,
        clientX: cell(text, 0, 12)[0],
        clientY: cell(text, 0, 12)[1],
      }),
    );
    await until(() => selection);
    expect(selection).to.eql({ start: 6, end: 10 });
    await sendMouse({ type: 'move', position: cell(text, 0, 10) });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: cell(text, 1, 3) });
    await settled();
    expect(selection).to.eql({ start: 5, end: 19 });
    await sendMouse({ type: 'move', position: pointIn(text, 0.5, 1.2) });
    await until(() => selection.end > 500);
    await sendMouse({ type: 'up' });
    expect([selection.start, text.view.top > 0]).to.eql([5, true]);
  });

  it('saves the bytes that were not edited as they were', async () => {
    const bytes = (letters) => Uint8Array.from(letters, (letter) => letter.charCodeAt(0));
    const text = await editor(new File([bytes('\xef\xbb\xbfa\xff\r\nb\nc\r\n')], 'odd.txt'));
    expect(rows(text)).to.eql(['a\ufffd', 'b', 'c', '']);
    await keys('End', 'Enter', 'x');
    const { blob } = await downloadOf(() => text.save());
    expect(new Uint8Array(await blob.arrayBuffer())).to.eql(bytes('\xef\xbb\xbfa\xff\r\nx\r\nb\nc\r\n'));
  });

  it('warns of a guessed code page, reads another, and refuses a letter that it lacks', async () => {
    const text = await editor(Uint8Array.of(0xbb, 0xf9, 0xd2, 0xf2));
    expect(textOf(text, '.remarks')).to.contain('shown as GBK');
    await choose(text, 'Encoding', 'windows-1252');
    await until(() => rows(text)[0] === '»ùÒò');
    await choose(text, 'Encoding', 'gbk');
    await until(() => rows(text)[0] === '基因');
    find(text, 'textarea').dispatchEvent(
      new InputEvent('beforeinput', { inputType: 'insertText', data: '😀' }),
    );
    await until(() => find(text, '[role=alert]'));
    expect([textOf(text, '[role=alert] p'), text.unsaved]).to.eql([
      'GBK, the encoding of this text, has no "😀".',
      false,
    ]);
  });

  it('finds, goes round the end, replaces one and replaces all', async () => {
    const text = await editor(numbered(300));
    await keys('Control+f');
    await sendKeys({ type: 'ROW 25' });
    await keys('Enter', 'Enter');
    await until(() => textOf(text, '.facts').startsWith('Line 250,'));
    expect(rows(text)).to.include('row 250');
    await shift('Enter', 'Enter');
    await until(() => textOf(text, '.finder [role=status]') === 'Went on from the end');
    await sendMouse({ type: 'click', position: pointIn(find(text, '[aria-label="Replace with"]')) });
    await sendKeys({ type: '#' });
    await keys('Enter');
    expect(await content(text)).to.contain('row 258\n#9\n');
    await press(text, 'Replace all');
    await until(() => textOf(text, '.finder [role=status]') === '10 matches replaced');
    expect(await content(text)).to.equal(numbered(300).replaceAll('row 25', '#'));
  });

  it('goes to a line, and its scroll bar to the end', async () => {
    const text = await editor(numbered(400_000));
    await keys('Control+g');
    await sendKeys({ type: '345,678' });
    await keys('Enter');
    await until(() => rows(text).includes('row 345678'));
    expect(textOf(text, '.current')).to.equal('345,678row 345678');
    await sendMouse({ type: 'click', position: pointIn(find(text, '.bar'), 0.5, 0.99) });
    await until(() => rows(text).includes('row 400000'));
    expect(await rejection(text.goToLine(500_000))).to.equal(
      'There is no line 500,000: the text ends on line 400,001.',
    );
  });

  it('edits far along a line of 20 MB, wrapped or not', async () => {
    const half = 'ACGT'.repeat(2.5e6);
    const text = await editor(new Blob([half, 'needle', half]));
    expect(await text.find('needle')).to.equal(true);
    await keys('x');
    await until(() => rows(text).some((row) => row.includes('TxA')));
    await press(text, 'Wrap long lines');
    text.focus();
    await keys('y');
    await until(() => rows(text).join('').includes('TxyA'));
    expect((await content(text)) === `${half}xy${half}`).to.equal(true);
  });

  it('saves over the very file that is open, and carries on from the new one', async () => {
    const body = numbered(1_700_000);
    const handle = await onDisk('open.txt', [body]);
    const original = await handle.getFile();
    const text = await editor(original);
    await keys('a');
    await text.saveOver(handle);
    expect(await rejection(original.slice(0, 1).text())).not.to.equal('no error');
    await text.goToLine(900_000);
    await keys('b', 'Control+z', 'Control+z', 'c');
    await text.save();
    expect(
      (await (await handle.getFile()).text()) === `a${body.replace('row 900000', 'crow 900000')}`,
    ).to.equal(true);
  });

  it('leaves the file and the edits as they were when a save is cancelled or fails', async () => {
    const body = numbered(400_000);
    const handle = await onDisk('kept.txt', [body]);
    const text = await editor(await handle.getFile());
    await keys('a');
    text.addEventListener('egps-progress', ({ detail }) => detail.stage === 'Saving' && text.cancel());
    expect(await rejection(text.saveOver(handle))).to.contain('abort');
    const full = {
      createWritable: async () =>
        Object.assign(await handle.createWritable(), {
          write: () => Promise.reject(new DOMException('', 'QuotaExceededError')),
        }),
    };
    expect(await rejection(text.saveOver(full))).to.contain('there is no room for it');
    expect([(await (await handle.getFile()).text()) === body, text.unsaved]).to.eql([true, true]);
  });

  it('shows gzip, and saves it uncompressed', async () => {
    const packed = await new Response(
      new Blob([numbered(300_000)]).stream().pipeThrough(new CompressionStream('gzip')),
    ).blob();
    const text = await editor(new File([packed], 'rows.txt.gz'));
    expect(await text.find('row 299999')).to.equal(true);
    const { name, blob } = await downloadOf(() => text.save());
    expect([name, (await blob.text()) === numbered(300_000)]).to.eql(['rows.txt', true]);
  });

  it('exports the page, and a bounded view that opens again', async () => {
    const text = await editor(numbered(200_000));
    await text.goToLine(100_000);
    const svg = await (await text.export('svg')).text();
    expect(svg).to.contain('>row 100000<').and.contain('>100,000<').and.not.contain('row 100100');
    for (const format of ['pdf', 'png', 'jpg']) expect((await text.export(format)).size).to.be.above(1000);
    const [{ name, blob }, page] = [
      await downloadOf(() => press(text, 'Save').then(() => press(text, 'View, to open again'))),
      rows(text),
    ];
    expect([name, blob.size < 300_000]).to.eql(['data.egps.json', true]);
    const again = await editor(blob);
    expect(rows(again).slice(0, 9)).to.eql(page.slice(0, 9));
    expect(textOf(again, '.remarks')).to.contain('only part of text.txt');
  });

  it('takes a view before its data, and can be read only', async () => {
    const text = place('<egps-text readonly></egps-text>', {
      view: { top: numbered(50).length },
      data: numbered(200),
    });
    await nextEvent(text, 'egps-load');
    text.focus();
    await keys('x', 'Delete');
    expect([rows(text)[0], text.unsaved]).to.eql(['row 51', false]);
  });

  it('lets the focus leave by Escape and Tab', async () => {
    const text = await editor('', '');
    text.after(document.createElement('button'));
    await keys('Escape', 'Tab');
    expect([document.activeElement.localName, text.unsaved]).to.eql(['button', false]);
  });
});
