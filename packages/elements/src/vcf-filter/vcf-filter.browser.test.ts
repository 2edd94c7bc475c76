import { expect } from 'chai';
import {
  downloadOf,
  find,
  loaded,
  nextEvent,
  place,
  press,
  textOf,
  type,
  until,
  vcfOf,
} from '../testing/page.ts';

// QUAL is the position.
const RECORDS = [
  ['1', 10, '0/1', '0/0', '0/0', '0/0'],
  ['1', 20, '0/0', '0/0', '0/0', '0/1'],
  ['1', 30, '0/1', '0/1', '0/0', '0/0'],
];
const open = (attributes, properties = {}) =>
  loaded(`<egps-vcf-filter ${attributes}></egps-vcf-filter>`, {
    data: new File([vcfOf(RECORDS)], 'a.vcf'),
    ...properties,
  });

describe('<egps-vcf-filter>', () => {
  it('takes flags as attributes and files as a property', async () => {
    const filter = await open('minQ="15" remove-indels', { files: { excludeBed: '1\t29\t30' } });
    expect(textOf(filter, 'h2')).to.equal('1 of 3 sites kept');
    expect(filter.report.removed.map(({ sites }) => sites)).to.eql([1, 0, 1]);
    expect(await (await filter.filtered()).text()).to.equal(vcfOf([RECORDS[1]]));
  });

  it('runs what the form says, and saves it with its command', async () => {
    const filter = await open('controls');
    expect(filter.size).to.equal(0);
    expect(textOf(filter, 'details[open] summary')).to.equal('Regions');
    await press(filter, 'Alleles');
    await type(filter, 'Least allele count', '1');
    await press(filter, 'Samples');
    for (const label of ['None', 'd', 'Invert']) await press(filter, label);
    await press(filter, 'Run the filter');
    await until(() => filter.report);
    expect(find(filter, 'button[title^=egps]').title).to.equal('egps filter a.vcf --mac 1 --remove-indv d');
    await press(filter, 'Save');
    const { name, blob } = await downloadOf(() => press(filter, 'VCF as text'));
    expect(name).to.equal('a.filtered.vcf');
    expect(await blob.text()).to.equal(
      vcfOf([RECORDS[0], RECORDS[2]].map((cells) => cells.slice(0, -1))).replace('\td', ''),
    );
  });

  it('hands its result to the page, as a VCF that opens', async () => {
    const filter = await open('controls opens minq="25"');
    const [{ detail }] = await Promise.all([
      nextEvent(filter, 'egps-open'),
      press(filter, 'Open the result'),
    ]);
    expect(detail.file.name).to.equal('a.filtered.vcf.gz');
    expect((await loaded('<egps-vcf></egps-vcf>', { data: detail.file })).lines).to.have.length(1);
  });

  it('streams a large file to the place that the user picks, and leaves it alone on a fault', async () => {
    const handle = await (
      await navigator.storage.getDirectory()
    ).getFileHandle('picked.vcf', { create: true });
    Object.assign(window, { showSaveFilePicker: () => Promise.resolve(handle) });
    const large = vcfOf(RECORDS) + `1\t40\t.\tA\tG\t.\t.\tX=${'x'.repeat(1e6)}\tGT\t.\t.\t.\t.\n`.repeat(21);
    for (const [data, isDone] of [
      [large, (filter) => filter.report],
      [`${large}1\t50\n`, (filter) => find(filter, '[role=alert]')],
    ]) {
      const filter = await open('controls', { data });
      await press(filter, 'Save');
      await press(filter, 'VCF as text');
      await until(() => isDone(filter));
      expect((await handle.getFile()).size).to.equal(large.length);
    }
  });

  it('opens its saved view', async () => {
    const again = await open('', { data: await (await open('maf="0.2"')).export('json') });
    expect([textOf(again, 'h2'), again.view]).to.eql(['1 of 3 sites kept', { maf: 0.2 }]);
  });

  it('says that a list of samples is empty, and keeps its form', async () => {
    const filter = place('<egps-vcf-filter controls indv=""></egps-vcf-filter>', { data: vcfOf(RECORDS) });
    await nextEvent(filter, 'egps-error').catch(() => undefined);
    await filter.updateComplete;
    expect(textOf(filter, '[role=alert]')).to.contain('needs at least one value');
    expect(textOf(filter, 'aside')).to.contain('0 of 4 samples ticked');
  });
});
