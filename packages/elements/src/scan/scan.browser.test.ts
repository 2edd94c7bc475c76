import { sendMouse } from '@web/test-runner-commands';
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
  vcfOf,
} from '../testing/page.ts';

// In each window one site: a fixed difference, then a polymorphism that both populations share.
const VCF = vcfOf([
  ['chr1', 50, '0/0', '0/0', '1/1', '1/1'],
  ['chr1', 150, '0/1', '0/1', '0/1', '0/1'],
]);
const files = { table: new File(['a\tN\nb\tN\nc\tS\nd\tS\n'], 'pops.tsv') };
const open = (attributes = 'stats="pi,fst"') =>
  loaded(`<egps-scan controls window="100" ${attributes}></egps-scan>`, {
    data: new File([VCF], 'two.vcf'),
    files,
  });
const run = (scan) => Promise.all([nextEvent(scan, 'egps-load'), press(scan, 'Run the scan')]);
const names = (scan) => scan.table.series.map(({ name }) => name);

describe('<egps-scan>', () => {
  it('scans, and shows the values of the window under the pointer', async () => {
    const scan = await open();
    const selected = nextEvent(scan, 'egps-select');
    await sendMouse({ type: 'click', position: pointIn(find(scan, 'canvas'), 0.8, 0.3) });
    await settled();
    expect(textOf(scan, '.tooltip')).to.equal(
      'chr1:101-200 1 variant pi_N 0.006667 pi_S 0.006667 fst_N_S −0.3333',
    );
    expect((await selected).detail.selection).to.include({ chrom: 'chr1', start: 101, end: 200 });
  });

  it('takes filters, samples and ranks from its form', async () => {
    const scan = await open('stats="fst"');
    await press(scan, 'Quality');
    await type(scan, 'Least QUAL', '100');
    for (const label of ['Method', 'Add ranks', 'Samples', 'a']) await press(scan, label);
    await run(scan);
    expect(find(scan, 'button[title^=egps]').title).to.include('--rank --minQ 100 --remove-indv a');
    const [{ values, ranks }] = scan.table.series;
    expect([...values, ...ranks].map((value) => value.toFixed(4))).to.eql([
      'NaN',
      '-0.6667',
      'NaN',
      '1.0000',
    ]);
  });

  it('runs what the form says, and gives the command and the table', async () => {
    const scan = await open('');
    await press(scan, "Watterson's θ");
    await press(scan, 'N2');
    await type(scan, 'Window', '0.2kb');
    await run(scan);
    expect(find(scan, 'button[title^=egps]').title).to.match(
      /^egps scan two\.vcf --pops pops\.tsv --populations S --stats pi --window 200\b/,
    );
    await press(scan, 'Save');
    const { name, blob } = await downloadOf(() => press(scan, 'Table as TSV'));
    expect([name, await blob.text()]).to.eql([
      'two.scan.tsv',
      'chrom\tstart\tend\tlength\tvariants\tpi_S\nchr1\t1\t200\t200\t1\t0.003333333333\n',
    ]);
  });

  it('explains a wrong option and keeps the last result', async () => {
    const scan = await open();
    await type(scan, 'Window', 'wide');
    expect(textOf(scan, '.fault')).to.match(/^Window cannot be "wide"/);
    await Promise.all([nextEvent(scan, 'egps-error'), press(scan, 'Run the scan')]);
    expect(names(scan)).to.eql(['pi_N', 'pi_S', 'fst_N_S']);
  });

  it('makes a population of ticked samples', async () => {
    const scan = await open('stats="pi"');
    await press(scan, 'New');
    Object.assign(find(scan, 'dialog input'), { value: 'Odd' }).dispatchEvent(new Event('input'));
    for (const label of ['b', 'd', 'Invert', 'Add']) await press(scan, label);
    await run(scan);
    expect(names(scan)).to.eql(['pi_N', 'pi_S', 'pi_Odd']);
    expect(find(scan, 'button[title^=egps]').title).to.contain('--members Odd=a,c');
  });

  it('goes to a region, and suggests the name of a contig', async () => {
    const scan = await open('region="chr1:51-170"');
    expect(scan.view.region).to.eql({
      from: { chrom: 'chr1', position: 51 },
      to: { chrom: 'chr1', position: 170 },
    });
    await type(scan, 'Go to a region', '1:1-100');
    expect(textOf(scan, '[role=alert]')).to.contain('probably called "chr1"');
  });

  it('lists outliers, sorts them, and saves them as BED', async () => {
    const scan = await open();
    const windows = () =>
      [...scan.shadowRoot.querySelectorAll('td:first-child')].map((cell) => cell.textContent.trim());
    await press(scan, 'Outliers');
    expect(windows()).to.eql(['chr1:1-100']);
    expect(await (await downloadOf(() => press(scan, 'BED'))).blob.text()).to.equal(
      'chr1\t0\t100\tfst_N_S=1\n',
    );
    await type(scan, 'Percent of windows', '100');
    expect(windows()).to.eql(['chr1:1-100', 'chr1:101-200']);
    await press(scan, 'fst_N_S', 'th');
    expect(windows()).to.eql(['chr1:101-200', 'chr1:1-100']);
  });

  it('draws the same figure from its own table and from its saved view', async () => {
    const scan = await open();
    await press(scan, 'Save');
    const table = (await downloadOf(() => press(scan, 'Table as TSV'))).blob;
    const figures = [];
    for (const data of [scan.table, table, await scan.export('json')]) {
      figures.push(await (await (await loaded('<egps-scan></egps-scan>', { data })).export('svg')).text());
    }
    expect(figures[0]).to.contain('N – S');
    expect(new Set(figures).size).to.equal(1);
  });

  it('ends its workers when cancelled or removed, and goes on when it is back', async () => {
    const alive = new Set();
    const { Worker } = window;
    window.Worker = class extends Worker {
      constructor(url) {
        super(url);
        alive.add(this);
      }
      terminate() {
        alive.delete(this);
        super.terminate();
      }
    };
    const bytes = new TextEncoder().encode(
      vcfOf(Array.from({ length: 60_000 }, (_, at) => ['1', at + 1, '0/1', '0/0', '0/0', '1/1'])),
    );
    const { promise, resolve } = Promise.withResolvers();
    const stalling = {
      name: 'stalling.vcf',
      size: async () => bytes.length,
      async *stream() {
        yield bytes;
        await promise;
      },
    };
    const working = async () => {
      while (alive.size === 0) await settled();
    };
    const scan = place('<egps-scan></egps-scan>', { data: stalling });
    await working();
    await press(scan, 'Cancel');
    expect(alive.size).to.equal(0);
    await press(scan, 'Start again');
    await working();
    scan.remove();
    await settled();
    expect(alive.size).to.equal(0);
    resolve();
    document.body.append(scan);
    await nextEvent(scan, 'egps-load');
    expect([scan.table.chrom.length, alive.size]).to.eql([6, 0]);
    window.Worker = Worker;
  });
});
