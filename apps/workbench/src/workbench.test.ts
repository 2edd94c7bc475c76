import { parseNewick } from '@egps/formats';
import { bgzip } from '@egps/tooling/bgzip';
import { expect, test } from 'vitest';
import { drop, press, save, useWorkbench } from './testing/browser.ts';

const workbench = useWorkbench();

const SAMPLES = Array.from({ length: 200 }, (_, sample) => `s${sample}`);
const TABLE = SAMPLES.map((sample, index) => `${sample}\t${index < 100 ? 'N' : 'S'}\n`).join('');

/** A site every 10 bases. In turn: N is all heterozygous and S all reference; then a fixed difference. */
function vcfOf(sites) {
  const calls = ['0|1', '1|1'].map((north) => `${`\t${north}`.repeat(100)}${'\t0|0'.repeat(100)}`);
  const records = Array.from(
    { length: sites },
    (_, site) => `7\t${10 * site + 1}\t.\tA\tC\t.\t.\t.\tGT${calls[site % 2]}\n`,
  );
  return `##fileformat=VCFv4.3\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\t${SAMPLES.join('\t')}\n${records.join('')}`;
}

async function tooltipAt(page, across, down) {
  const canvas = page.locator('canvas[aria-label*=" of "]:visible');
  await page.getByRole('button', { name: 'Copy command' }).waitFor();
  const { width, height } = await canvas.boundingBox();
  await canvas.hover({ position: { x: across * width, y: down * height } });
  return (await page.locator('.tooltip').innerText()).replace(/\s+/g, ' ');
}

test('a dropped VCF of many bgzip blocks is scanned, off the main thread, to the right numbers', async () => {
  const { page } = workbench;
  await drop(page, { 'calls.vcf.gz': bgzip(vcfOf(200_000)), 'pops.tsv': TABLE });
  await page.getByText('200 samples, 2 groups').waitFor();
  // The page is responsive if it paints and takes a click while the scan is under way.
  await page.evaluate(() => {
    window.seen = { frames: 0, cancellable: false };
    document.addEventListener('egps-progress', (event) => {
      const scan = event.composedPath()[0];
      requestAnimationFrame(() => {
        if (scan.table) return;
        window.seen.frames++;
        window.seen.cancellable ||= scan.shadowRoot.querySelector('.status progress + button') !== null;
      });
    });
  });
  await press(page, 'Window scan');

  const within = (200 / 199) * 0.5;
  const fst = 1 - within / 2 / 1.5;
  const shown = await tooltipAt(page, 0.5, 0.5);
  expect(shown).toContain(`1,000 variants pi_N ${((500 * within) / 10_000).toPrecision(4)} pi_S 0 `);
  expect(shown).toContain(`tajima_d_S NA fst_N_S ${fst.toPrecision(4)}`);
  const rows = (await save(page, 'Table as TSV')).trim().split('\n').slice(1);
  expect(rows).toHaveLength(200);
  for (const row of rows) expect(Number(row.split('\t').at(-1))).toBeCloseTo(fst, 9);
  const seen = await page.evaluate(() => window.seen);
  expect(seen.frames).toBeGreaterThan(0);
  expect(seen.cancellable).toBe(true);
});

test('VCFs dropped together are filtered as one, and the result is scanned', async () => {
  const { page } = workbench;
  const onContig = (name) => bgzip(vcfOf(2000).replace(/^7\t/gm, `${name}\t`));
  await drop(page, { 'chr10.vcf.gz': onContig('10'), 'chr9.vcf.gz': onContig('9'), 'pops.tsv': TABLE });
  await press(page, 'Filter');
  await page.locator('summary', { hasText: 'Alleles' }).click();
  await page.locator('input[aria-label="Least MAF"]').fill('0.3');
  await press(page, 'Open the result');
  await page.getByText('2,000 of 4,000 sites kept').waitFor();
  await page.getByRole('region', { name: 'Information' }).getByText('joined.filtered.vcf.gz').waitFor();
  await press(page, 'Window scan');
  await page.locator('egps-scan .menu').waitFor();
  const rows = (await save(page, 'Table as TSV'))
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'));
  expect(rows.map((cells) => [cells[0], cells[4], cells.at(-1)].join())).toEqual([
    '9,500,1',
    '9,500,1',
    '10,500,1',
    '10,500,1',
  ]);
});

test('a dropped alignment gives its tree', async () => {
  const { page } = workbench;
  // One transition on each outer branch, and two on the inner one.
  const changed = { w: [0, 4, 5], x: [1, 4, 5], y: [2], z: [3] };
  const fasta = Object.entries(changed).map(
    ([name, sites]) =>
      `>${name}\n${Array.from({ length: 100 }, (_, at) => (sites.includes(at) ? 'G' : 'A')).join('')}\n`,
  );
  await drop(page, { 'four.fasta': fasta.join('') });
  await page.getByText('4 sequences, 100 columns').waitFor();
  await press(page, 'Build a tree');
  const k2p = (transitions) => -Math.log(1 - (2 * transitions) / 100) / 2;
  const [tree] = parseNewick(await save(page, 'Tree as Newick'));
  const fork = (tip) => tree.parents[tree.labels.indexOf(tip)];
  expect(fork('w')).toBe(fork('x'));
  expect(tree.lengths[Math.max(fork('w'), fork('y'))]).toBeCloseTo(k2p(4) - k2p(2), 12);
  expect(await tooltipAt(page, fork('w') === 0 ? 0.2 : 0.85, 0.135)).toBe(
    `w Branch length ${(k2p(2) / 2).toPrecision(4)} From the root ${(k2p(2) / 2 + (fork('w') === 0 ? 0 : k2p(4) - k2p(2))).toPrecision(4)}`,
  );
});

test('bad files are explained where they lie', async () => {
  const { page } = workbench;
  await drop(page, {
    'ragged.fa': '>a\nAC-T\n>b\nACGT\n>c\nACG\n',
    'cut.vcf.gz': bgzip(vcfOf(5000)).subarray(0, -200),
  });
  expect(await page.locator('li .warning').innerText()).toMatch(/ragged\.fa, line 5: .*"c"/);
  await press(page, 'Window scan');
  expect(await page.locator('egps-scan').getByRole('alert').innerText()).toMatch(
    /cut\.vcf\.gz: it is truncated/,
  );
});

test('one click shows the simulated sweep where it was put', async () => {
  const { page } = workbench;
  await press(page, /selective sweep.*Simulated/);
  const [header, ...rows] = (await save(page, 'Table as TSV'))
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  const column = header.indexOf('pi_Highland');
  const [chrom, start] = rows.toSorted((a, b) => a[column] - b[column])[0];
  expect(chrom).toBe('chr2');
  expect(Math.abs(start - 650_000)).toBeLessThan(20_000);
});

test('one click shows the four simulated clades', async () => {
  const { page } = workbench;
  await press(page, /four clades.*simulated/);
  const newick = (await save(page, 'Tree as Newick')).replace(/:[^,)]+|'| \d/g, '');
  let merged = newick;
  for (let round = 0; round < 6; round++) merged = merged.replace(/\((\w+),\1\)/g, '$1');
  expect(merged.match(/\w+/g).toSorted()).toEqual(['Alpine', 'Boreal', 'Coastal', 'Desert']);
});

test('the example of expression opens as a heat map, clustered and annotated from its table', async () => {
  const { page } = workbench;
  await page.getByText('Genes that answer a treatment').click();
  await page.getByText('Clustered the rows and columns on the CPU').waitFor();
  const svg = await page
    .locator('egps-heatmap')
    .evaluate(async (heatmap) => (await heatmap.export('svg')).text());
  const samples = [...svg.matchAll(/>(control|treated) (\d+h) \d</g)].map(([, group, hours]) =>
    group === 'control' ? 'c' : hours,
  );
  expect(samples.join(' ')).toBe('c c c c c c c c c 2h 2h 2h 8h 8h 8h 24h 24h 24h');
  expect(svg).toContain('>Hours<');
});

test.each([
  ['values.tsv', 'Heat map'],
  ['raw_counts.tsv', 'Differential expression'],
  ['RUN.PRO', 'MAP proteomics'],
])('the first analysis offered for %s is %s', async (name, tool) => {
  const { page } = workbench;
  const rows = Array.from({ length: 30 }, (_, row) => `g${row}\t${row}\t2\t3\n`);
  await drop(page, { [name]: `id\ta\tb\tc\n${rows.join('')}` });
  expect((await page.locator('.analyses button.primary').innerText()).trim()).toBe(tool);
});
