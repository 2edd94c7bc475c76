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
  type,
  until,
  vcfOf,
} from '../testing/page.ts';

const VCF = vcfOf(
  Array.from({ length: 3000 }, (_, at) => [
    at < 2000 ? 'chr1' : 'chr2',
    10_000 + at,
    '0/1',
    '0/0',
    '1/1',
    '<b>',
  ]),
);
const open = (attributes = 'rows="20"', data: unknown = new File([VCF], 'a.vcf')) =>
  loaded(`<egps-vcf controls ${attributes}></egps-vcf>`, { data });
const positions = (table) => table.lines.map((line) => Number(line.split('\t')[1]));
const headings = (table) => [...table.shadowRoot.querySelectorAll('th:not(.spacer)')];

async function bgzipped() {
  return (await loaded('<egps-vcf-filter></egps-vcf-filter>', { data: VCF })).filtered({ bgzip: true });
}

describe('<egps-vcf>', () => {
  it('shows the first rows as text, and tells of a click', async () => {
    const table = await open();
    expect(textOf(table, 'tbody tr').replaceAll(' ', '')).to.equal('chr110,000.AG10000PASS.GT0/10/01/1<b>');
    const selected = nextEvent(table, 'egps-select');
    await sendMouse({ type: 'click', position: pointIn(find(table, 'tbody tr:nth-child(2) td')) });
    expect((await selected).detail.selection).to.include({ chrom: 'chr1', position: 10_001 });
  });

  it('jumps by the number box and by the slider, and turns pages', async () => {
    const table = await open();
    await type(table, 'Percent of the file', '50');
    await until(() => positions(table)[0] > 10_000);
    const [middle] = positions(table);
    expect(middle).to.be.closeTo(11_500, 2);
    await press(table, 'Previous rows');
    await until(() => positions(table)[0] === middle - 20);
    expect(table.view.percent).to.be.closeTo(49.35, 0.1);
    find(table, 'input[type=range]').focus();
    await sendKeys({ press: 'End' });
    await until(() => positions(table).at(-1) === 12_999);
    expect(find(table, '[aria-label="Next rows"]').disabled).to.equal(true);
  });

  it('builds an index to find a region, and saves it', async () => {
    const table = await open('rows="20"', new File([await bgzipped()], 'a.vcf.gz'));
    const stages = [];
    table.addEventListener('egps-progress', ({ detail }) => stages.push(detail.stage));
    await type(table, 'Go to a region', 'chr2:12,500-12,529');
    await until(() => positions(table)[0] === 12_500);
    expect(stages).to.include('Indexing a.vcf.gz');
    await press(table, 'Next rows');
    await until(
      () => positions(table).join() === '12520,12521,12522,12523,12524,12525,12526,12527,12528,12529',
    );
    await press(table, 'Save');
    const { name, blob } = await downloadOf(() => press(table, 'Index, for tabix'));
    expect(name).to.equal('a.vcf.gz.tbi');

    const indexed = place('<egps-vcf region="chr1:10005"></egps-vcf>', {
      data: [new File([blob], name), table.data],
    });
    indexed.addEventListener('egps-progress', ({ detail }) => stages.push(`again: ${detail.stage}`));
    await nextEvent(indexed, 'egps-load');
    expect(positions(indexed)).to.eql([10_005]);
    expect(stages).not.to.include('again: Indexing a.vcf.gz');
  });

  it('finds a region of a gzip file, and names the likely contig', async () => {
    const data = await new Response(
      new Blob([VCF]).stream().pipeThrough(new CompressionStream('gzip')),
    ).blob();
    const table = await open('region="chr2:12998-"', data);
    expect(positions(table)).to.eql([12_998, 12_999]);
    await type(table, 'Go to a region', '2:5');
    await until(() => find(table, '[role=alert]'));
    expect(textOf(table, '[role=alert]')).to.include('It is probably called "chr2"');
  });

  it('shows what the settings say, and saves that as a view and a figure', async () => {
    const table = await open('percent="100"');
    for (const label of ['INFO', 'All 4 samples', 'Thousands separators in POS']) await press(table, label);
    await type(table, 'Number of samples', '2');
    await type(table, 'Rows', '3');
    await until(() => table.lines.length === 3);
    const shown = textOf(table, 'table');
    expect(shown.replaceAll(' ', '')).to.match(/^CHROMPOSIDREFALTQUALFILTERFORMATabchr212997\./);
    expect(await (await table.export('svg')).text()).to.include('>12999<');
    expect(textOf(await open('', await table.export('json')), 'table')).to.equal(shown);
  });

  it('resizes a column by its grip, and all the samples together', async () => {
    const table = await open('samples="3" style="width:1200px"');
    table.view = { ...table.view, hidden: ['ID', 'REF', 'ALT', 'QUAL', 'FILTER', 'INFO', 'FORMAT'] };
    await settled();
    const before = headings(table).map(({ offsetWidth }) => offsetWidth);
    const [x, y] = pointIn(headings(table)[2].querySelector('.grip'));
    for (const step of [
      { type: 'move', position: [x, y] },
      { type: 'down' },
      { type: 'move', position: [x + 30, y] },
      { type: 'up' },
    ])
      await sendMouse(step);
    await settled();
    expect(headings(table).map(({ offsetWidth }, at) => offsetWidth - before[at])).to.eql([0, 0, 30, 30, 30]);
  });

  it('keeps only the samples in sight in the page', async () => {
    const samples = Array.from({ length: 20_000 }, (_, at) => `s${at}`);
    const table = await open('', {
      samples,
      lines: [`1\t5\t.\tA\tC\t.\t.\t.\tGT\t${samples.map((_, at) => at).join('\t')}`],
    });
    find(table, '.grid').scrollLeft = 1e8;
    await until(() => headings(table).at(-1).title === 's19999');
    expect(find(table, 'td:last-child').textContent.trim()).to.equal('19999');
    expect(headings(table).length).to.be.below(200);
  });
});
