import { Random } from '@egps/runtime';
import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import {
  choose,
  find,
  keys,
  loaded,
  nextEvent,
  place,
  pointIn,
  press,
  settled,
  textOf,
  until,
  vcfOf,
} from '../testing/page.ts';

const ROWS = {
  hg19: 'ATGGCTAAACCCGGGTTTCATTAA',
  b: 'ATGGCTAAACCCGGGTTCCATTAA',
  c: 'ATGGCATAACCAGGGTTTCATTAA',
  d: 'ATGGCAAAACCAGG-TTTCATTAA',
};
const lines = Object.entries(ROWS).map(
  ([name, text]) => `s ${name}.chr1 0 ${text.replace('-', '').length} + 99 ${text}\n`,
);
const files = {
  maf: new File([`a score=0\n${lines.join('')}`], 'g.maf'),
  gtf: new File(['chr1\tx\tCDS\t1\t24\t.\t+\t0\tgene_id "UP"; transcript_id "T";\n'], 'g.gtf'),
};
const SERVER = `${location.origin}/no-ensembl`;
const open = () => loaded('<egps-gene controls query="UP"></egps-gene>', { files });
const tips = ({ labels }) => labels.filter(Boolean).toSorted();
const areSisters = ({ labels, parents }, a, b) => parents[labels.indexOf(a)] === parents[labels.indexOf(b)];

async function onward(host, tag) {
  await until(() => find(host, `.onward ${tag}`)?.loaded);
  return find(host, `.onward ${tag}`);
}

async function requestOf(host, label) {
  host.addEventListener('egps-open', (event) => event.preventDefault(), { once: true });
  return (await Promise.all([nextEvent(host, 'egps-open'), press(host, label)]))[0].detail;
}

describe('<egps-gene>', () => {
  const realFetch = fetch;
  let asked;
  beforeEach(() => {
    asked = [];
    const alignments = Object.entries(ROWS).map(([species, seq]) => ({
      species,
      seq,
      seq_region: '1',
      start: 1,
      end: 24,
      strand: 1,
    }));
    window.fetch = async (url) => (asked.push(url), Response.json([{ alignments }]));
  });
  afterEach(() => (window.fetch = realFetch));

  it('shows the results of local files, with their flags', async () => {
    const gene = await open();
    expect(textOf(gene, '.remarks'))
      .to.include('Frame shifts in d (codon 5)')
      .and.include('Early stops in c (codon 3)');
    for (const kind of ['Alignment', 'Distances', 'Tree']) {
      await press(gene, kind);
      await until(() => find(gene, `egps-${kind}`)?.loaded);
    }
    await choose(gene, 'Part', 'fourfold');
    await Promise.all([nextEvent(gene, 'egps-load'), press(gene, 'Read and build')]);
    expect(gene.result.alignment.columns).to.equal(3);
    expect(gene.analysis.command).to.equal(
      'egps gene --maf g.maf --gtf g.gtf UP --as tree --part fourfold --gaps pairwise --method nj',
    );
    expect((await requestOf(gene, 'Genome browser')).url).to.include('db=hg19&position=chr1:1-24');
    expect(asked).to.deep.equal([]);
  });

  it('says how to name a region, and that a gene needs an annotation', async () => {
    const gene = await open();
    gene.options = {};
    await until(() => find(gene, '.ask'));
    expect(textOf(gene, '.ask')).to.equal('Name a gene, or a region such as chr1:10,000-20,000.');
    gene.files = { maf: files.maf };
    await gene.updateComplete;
    expect(textOf(gene, '.ask')).to.contain('To name a gene, add an annotation');
  });

  it('exports what it shows, and opens its saved view with no files', async () => {
    const gene = await open();
    await press(gene, 'Species');
    expect(await (await gene.export('svg')).text())
      .to.include('Early stop')
      .and.include('95%');
    for (const format of ['pdf', 'png', 'jpg']) expect((await gene.export(format)).size).to.be.above(1000);
    const again = await loaded(`<egps-gene controls server="${SERVER}"></egps-gene>`, {
      data: await gene.export('json'),
    });
    expect([again.view.show, again.result.flags, asked]).to.deep.equal(['species', gene.result.flags, []]);
    await press(again, 'Tree');
    await press(again, 'Open the tree');
    expect(tips((await onward(again, 'egps-tree')).tree)).to.deep.equal(['b', 'c', 'd', 'hg19']);
  });

  it('fetches only when asked, and only once for two models', async () => {
    const gene = place(`<egps-gene controls query="1:1-24" server="${SERVER}"></egps-gene>`);
    await settled();
    expect([textOf(gene, '.ask').includes(SERVER), asked]).to.deep.equal([true, []]);
    await Promise.all([nextEvent(gene, 'egps-load'), press(gene, 'Fetch it')]);
    gene.options = { ...gene.options, model: 'count' };
    gene.run();
    await nextEvent(gene, 'egps-load');
    expect([gene.result.distances.values[0], asked.length]).to.deep.equal([1, 1]);
  });
});

describe('the connections', () => {
  it('lead from a volcano point to a gene tree, in a page that only adds the files', async () => {
    const random = new Random(1);
    const rows = ['UP', ...Array.from({ length: 50 }, (_, at) => `g${at}`)].map((name) =>
      [
        name,
        ...[0, 0, 0, 4, 4, 4].map((change) => 8 + (name === 'UP' ? change : 0) + 0.1 * random.normal()),
      ].join('\t'),
    );
    const deg = await loaded(
      '<egps-deg controls scale="log2" browser="ucsc-asia" assembly="mm39"></egps-deg>',
      {
        data: ['gene\ta\tb\tc\td\te\tf', ...rows].join('\n'),
        groups: 'a\tC\nb\tC\nc\tC\nd\tT\ne\tT\nf\tT\n',
      },
    );
    const [{ left, top }, { x, y }] = [find(deg, 'canvas').getBoundingClientRect(), deg.plot.drawing.placed];
    await sendMouse({
      type: 'click',
      button: 'right',
      position: [Math.round(left + x[0]), Math.round(top + y[0])],
    });
    await settled();
    expect((await requestOf(deg, 'Open in the genome browser')).url).to.equal(
      'https://genome-asia.ucsc.edu/cgi-bin/hgTracks?db=mm39&position=UP',
    );
    deg.addEventListener('egps-open', ({ detail }) => (detail.element.properties.files = files));
    await press(deg, 'Selected');
    await press(deg, 'Build the gene tree');
    const { tree } = (await onward(deg, 'egps-gene')).result;
    expect([tips(tree), areSisters(tree, 'hg19', 'b') || areSisters(tree, 'c', 'd')]).to.deep.equal([
      ['b', 'c', 'd', 'hg19'],
      true,
    ]);
  });

  // The first window pairs a with b, and the second a with c.
  const data = vcfOf([
    ['chr1', 50, '0/0', '0/0', '1/1', '1/1'],
    ['chr1', 60, '0/0', '0/0', '1/1', '1/1'],
    ['chr1', 150, '0/0', '1/1', '0/0', '1/1'],
  ]);
  const scanned = (options = {}) =>
    loaded('<egps-scan controls></egps-scan>', {
      data,
      options: { window: 100, ...options },
      files: { table: 'a\tN\nb\tN\nc\tS\nd\tS\n' },
    });

  it('lead from a scan window to the tree of its individuals, and to its records', async () => {
    const scan = await scanned();
    await sendMouse({ type: 'click', button: 'right', position: pointIn(find(scan, 'canvas'), 0.8, 0.3) });
    await settled();
    await press(scan, 'Build the tree of the individuals');
    const viewer = await onward(scan, 'egps-tree');
    expect(areSisters(viewer.tree, 'a', 'c') || areSisters(viewer.tree, 'b', 'd')).to.equal(true);
    expect([viewer.view.colorTips, viewer.metadata.rows.join(' ')]).to.deep.equal([
      'Population',
      'a,N b,N c,S d,S',
    ]);
    await press(scan, 'Back to the scan');
    find(scan, 'canvas').focus();
    await keys('n', 'Enter');
    await press(scan, 'Show its records');
    expect((await onward(scan, 'egps-vcf')).lines.map((line) => line.split('\t')[1])).to.deep.equal([
      '50',
      '60',
    ]);
  });

  it("take the scan's own samples, also from the outliers", async () => {
    const scan = await scanned({ removeIndv: ['b'] });
    for (const label of ['Outliers', 'Trees, records and links']) await press(scan, label);
    const { action, element } = await requestOf(scan, 'Build the tree of the individuals');
    expect([action, element.properties.options.indv]).to.deep.equal(['window-tree', ['a', 'c', 'd']]);
    await press(scan, 'Selected window');
    expect(await requestOf(scan, 'View the alignment')).to.include({
      action: 'gene-alignment',
      query: element.properties.options.region,
    });
  });
});
