import { expect } from 'chai';
import { find, loaded, press, settled, textOf, until } from '../testing/page.ts';

const RAW = '>a\nMKVLAAGIWDERTYHC\n>b\nMKVLAAGIWTYHC\n';
const SHIFTED = '>a\nMKVLAAGIWDERTYHC\n>b\nMKVLAAGIWTYHC---\n';
const open = (text, more = {}) =>
  loaded('<egps-alignment controls style="width:900px"></egps-alignment>', {
    data: new File([text], 'raw.fa'),
    ...more,
  });
const second = (viewer) => new TextDecoder().decode(viewer.alignment.sequences[1]);

describe('aligning in <egps-alignment>', () => {
  it('aligns unaligned FASTA, and gives the command', async () => {
    const viewer = await open(RAW, { options: { method: 'progressive' } });
    expect(second(viewer)).to.equal('MKVLAAGIW---TYHC');
    expect(viewer.analysis.command).to.equal('egps align raw.fa --engine builtin --method progressive');
  });

  it('aligns an alignment again only when asked, and can go back', async () => {
    const viewer = await open(SHIFTED);
    expect([second(viewer), viewer.analysis]).to.eql(['MKVLAAGIWTYHC---', undefined]);
    await until(() => find(viewer, 'aside form'));
    find(viewer, 'aside details').open = true;
    await press(viewer, 'Align again');
    await until(() => viewer.analysis);
    expect(second(viewer)).to.equal('MKVLAAGIW---TYHC');
    await settled();
    await press(viewer, 'Show it as it came');
    expect(second(viewer)).to.equal('MKVLAAGIWTYHC---');
    expect(second(await open(SHIFTED, { aligns: true }))).to.equal('MKVLAAGIW---TYHC');
  });

  it("offers the page's engines with their own options, and cancels one", async () => {
    const calls = [];
    const align = (_, options, { signal }) => new Promise(() => calls.push({ options, signal }));
    const viewer = await open(RAW, {
      engines: { names: ['clustalw'], align },
      options: { method: 'progressive' },
    });
    const choice = find(viewer, 'select[aria-label="Engine"]');
    expect([...choice.options].map(({ value }) => value)).to.eql(['builtin', 'clustalw']);
    choice.value = 'clustalw';
    choice.dispatchEvent(new Event('change'));
    await settled();
    await press(viewer, 'Align again');
    await until(() => calls.length > 0);
    expect(textOf(viewer, '.status')).to.contain('Aligning with ClustalW');
    await press(viewer, 'Cancel');
    expect(calls.map(({ options, signal }) => [options, signal.aborted])).to.eql([
      [{ engine: 'clustalw', alphabet: 'protein' }, true],
    ]);
    expect(second(viewer)).to.equal('MKVLAAGIW---TYHC');
  });
});
