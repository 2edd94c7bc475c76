import { expect, test } from 'vitest';
import { dataText, egps, parseTable } from './corpus.ts';

const LIBRARY = 'ciri/demo_out_library_length.list';
const circ = (list) => parseTable(egps('circ', `ciri/${list}`, '--library', LIBRARY));
const rows = circ('demo_out_jav.list');
const truth = parseTable(dataText('ciri/demo_truth.tsv'));
const ciri2 = parseTable(dataText('ciri/demo.ciri'));

test('chr1:3001|6130 has isoforms of 400 and 475 nt, at about 70% and 30%', () => {
  const own = rows.filter(({ circrna }) => circrna === 'chr1:3001|6130');
  expect(own.map(({ length, state }) => `${length} ${state}`)).toEqual(['400 Full', '475 Full']);
  expect(Math.abs(own[1].reads / 367 - 0.3)).toBeLessThan(0.03);
});

test('its estimate is near the count of BSJ reads that were drawn from the longer isoform', () => {
  // The pairs are numbered in the order of the truth table.
  const [before, drawn] = truth.map(({ read_pairs }) => Number(read_pairs));
  const names = ciri2.find(({ circRNA_ID }) => circRNA_ID === 'chr1:3001|6130').junction_reads_ID;
  const serials = names.match(/\d+/g).map(Number);
  const actual = serials.filter((serial) => serial > before && serial <= before + drawn).length;
  expect(Math.abs(rows.find(({ length }) => length === '475').reads - actual)).toBeLessThan(0.03 * 367);
});

test('every isoform that the reads can span is found exactly, and no other', () => {
  const shape = ({ exons, length }) => `${exons} ${length}`;
  expect(
    rows
      .filter(({ state }) => state === 'Full')
      .map(shape)
      .toSorted(),
  ).toEqual(
    truth
      .filter(({ gene }) => gene !== 'geneC')
      .map(shape)
      .toSorted(),
  );
});

test('the circle of 1,700 nt is broken, and what is known of it lies in its exons', () => {
  const [row, ...others] = rows.filter(({ state }) => state === 'Break');
  expect([row.circrna, others]).toEqual(['chr1:21001|24400', []]);
  expect(row.exons).toMatch(/^21001-21[0-3]\d\d,0-0,24001-24400$/);
  expect(Number(row.length)).toBeLessThanOrEqual(800);
});

test("each circRNA's isoforms add up to CIRI2's count of BSJ reads", () => {
  const sums = {};
  for (const { circrna, reads } of rows) sums[circrna] = (sums[circrna] ?? 0) + Number(reads);
  expect(sums).toEqual(
    Object.fromEntries(ciri2.map((row) => [row.circRNA_ID, Number(row['#junction_reads'])])),
  );
});

test("CIRI-full's detail file gives the same", () => {
  expect(circ('demo_merge_circRNA_detail.anno')).toEqual(rows);
});

test('the files are described', () => {
  for (const list of ['demo_out_jav.list', 'demo_merge_circRNA_detail.anno'])
    expect(JSON.parse(egps('info', `ciri/${list}`, '--json'))).toMatchObject({
      type: 'circrna',
      circRnas: 5,
      junctionReads: 493,
    });
  const { pairs, meanLength } = JSON.parse(egps('info', LIBRARY, '--json'));
  expect([pairs, meanLength.toFixed(2)]).toEqual([2199, '279.27']);
});

test("the pairs drawn for each splice add up to CIRI-AS's support of each exon's ends", () => {
  const svg = egps('draw', 'ciri/demo_out_jav.list', '--panels', '4');
  const splices = [...svg.matchAll(/Splice ([\d,]+)–([\d,]+): (\d+)/g)].map((match) =>
    match.slice(1).map((text) => text.replace(',', '')),
  );
  const ends = parseTable(dataText('ciri/demo_out.list'))
    .flatMap((row) => [
      [1, row.cirexon_start, Number(row['#start_supporting_BSJ_read'])],
      [0, row.cirexon_end, Number(row['#end_supporting_BSJ_read'])],
    ])
    .filter(([, , count]) => count >= 0);
  const drawn = (side, position) =>
    splices.reduce((sum, splice) => sum + (splice[side] === position ? Number(splice[2]) : 0), 0);
  expect(ends).toHaveLength(9);
  expect(ends.map(([side, position]) => [side, position, drawn(side, position)])).toEqual(ends);
});
