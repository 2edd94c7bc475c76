// Against a loopback server that answers in the documented shapes.
import { createServer } from 'node:http';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { alignGene, ensemblSource, geneAnalysis } from '../index.ts';
import { remembering } from '../internal.ts';
import { bases, PARTS, plusRows, reverse, span, textsOf } from '../testing/made-up.ts';
import { EnsemblClient } from './client.ts';
import { Ensembl } from './source.ts';

let [server, address, answer, asked] = [];

beforeAll(async () => {
  server = createServer((request, response) => {
    const url = new URL(request.url, address);
    asked.push({ url, time: Date.now() });
    const [start, end] = /:(\d+)-(\d+)/.exec(url.pathname)?.slice(1).map(Number) ?? [];
    const reply = answer({
      path: url.pathname,
      query: url.searchParams,
      start,
      end,
      response,
      count: asked.length,
    });
    if (reply === undefined) return;
    const { status = 200, headers, body = reply } = reply;
    response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  address = `http://127.0.0.1:${server.address().port}`;
});
beforeEach(() => void (asked = []));
afterAll(() => {
  server.closeAllConnections();
  server.close();
});

const source = (options = {}, timeout = 20) =>
  new Ensembl(new EnsemblClient(address, timeout, 40), { species: 'ref', ...options });
const refusal = (error) => ({ status: 400, body: { error } });
const row = (species, start, seq, more = {}) => ({
  species,
  seq_region: 2,
  start,
  end: start + bases(seq) - 1,
  strand: 1,
  description: '',
  seq,
  ...more,
});
const block = (...alignments) => ({ tree: '(a:1,b:1)Aa-Bb[2];', alignments });
const SMALL = [block(row('ref', 1, 'ACGT'), row('b', 7, 'ACGA'))];
const gaps = () => asked.slice(1).map(({ time }, at) => time - asked[at].time);
async function region(query, choice = {}, own = source()) {
  const warnings = [];
  const result = await alignGene(own, query, choice, { onWarning: (text) => warnings.push(text) });
  return Object.assign(result, { texts: textsOf(result), warnings });
}

function lookUp(strand) {
  const at = (from, to) => ({
    start: span(strand, from, to)[0],
    end: span(strand, from, to)[1],
    strand: Number(`${strand}1`),
  });
  const Transcript = [
    { id: 'ENST01', is_canonical: 0, Exon: [at(1, 37)], Translation: { id: 'ENSP01', ...at(2, 34) } },
    {
      id: 'ENST02',
      is_canonical: 1,
      Exon: [at(1, 9), at(18, 37)],
      Translation: { id: 'ENSP02', ...at(3, 31), length: 6 },
    },
  ];
  return {
    id: 'ENSG01',
    display_name: 'ABC1',
    object_type: 'Gene',
    species: 'ref',
    seq_region_name: '2',
    ...at(1, 37),
    Transcript,
  };
}

/** Clipped to the region, as the service does. */
function clipped(rows, first, start, end) {
  const columns = [...rows[0][1].matchAll(/[A-Z]/g)].map(({ index }) => index);
  return [
    block(
      ...rows.map(([name, text]) =>
        row(name, start, text.slice(columns[start - first], columns[end - first] + 1)),
      ),
    ),
  ];
}

const serveGene =
  (strand) =>
  ({ path, start, end }) =>
    path.startsWith('/lookup') ? lookUp(strand) : clipped(plusRows(strand), 101, start, end);

test.each(['+', '-'])('each part of the canonical transcript, on the strand %s', async (strand) => {
  answer = serveGene(strand);
  const own = remembering(source());
  for (const part of Object.keys(PARTS))
    expect((await region('ABC1', { part }, own)).texts).toEqual(PARTS[part]);
  expect(asked.map(({ url }) => url.pathname + url.search)).toEqual([
    '/lookup/symbol/ref/ABC1?expand=1&content-type=application/json',
    '/alignment/region/ref/2:101-137:1?method=EPO&species_set_group=mammals&aligned=1&compact=1&content-type=application/json',
  ]);
});

test("a protein's ID leads to its gene and its transcript", async () => {
  const parents = {
    ENSP01: { object_type: 'Translation', Parent: 'ENST01' },
    ENST01: { object_type: 'Transcript', Parent: 'ENSG01' },
  };
  answer = (request) => parents[request.path.split('/')[3]] ?? serveGene('+')(request);
  expect((await region('ENSP01.4')).locus).toMatchObject({ name: 'ABC1', transcript: { id: 'ENST01' } });
});

test('the options reach the server', async () => {
  answer = () => [block(row('mus_musculus', 1, 'ACGT'), row('homo_sapiens', 1, 'ACGA'))];
  const options = {
    server: `${address}/rest/`,
    assembly: 'mm39',
    speciesSet: 'amniotes',
    keep: ['Human'],
    query: 'chr2:1-4',
    as: 'alignment',
  };
  expect([...geneAnalysis.toText(await geneAnalysis.run({}, options))].join('')).toBe(
    '>mus_musculus\nACGT\n>homo_sapiens\nACGA\n',
  );
  expect(asked[0].url.href).toContain(
    '/rest/alignment/region/mus_musculus/2:1-4:1?method=PECAN&species_set_group=amniotes&display_species_set=mus_musculus&display_species_set=homo_sapiens&',
  );
  expect(() => ensemblSource({ server: 'ftp://127.0.0.1' })).toThrow('The server cannot be');
  expect(() => ensemblSource({ server: address, assembly: 'mm10' })).toThrow('no assembly "mm10"');
});

test('a long region comes in pieces, and loses no insertion between them', async () => {
  const [ref, other] = ['-', 'T'].map((inserted) => 'ACGG'.repeat(25_000) + inserted + 'CATT'.repeat(40_000));
  answer = ({ start, end }) =>
    clipped(
      [
        ['ref', ref],
        ['b', other],
      ],
      1,
      start,
      end,
    );
  const { texts } = await region('2:1-260000');
  expect(texts.ref === ref && texts.b === other).toBe(true);
  expect(asked.map(({ url }) => url.pathname.split(':')[1])).toEqual([
    '1-100000',
    '100000-199999',
    '199999-260000',
  ]);
});

test('no second has over 15 requests', async () => {
  answer = () => [];
  const client = new EnsemblClient(address, 20);
  const start = Date.now();
  for (let count = 0; count < 16; count++) await client.get(['x'], [], {});
  expect(asked.at(-1).time - start).toBeGreaterThanOrEqual(1000);
});

test('pieces are halved for a server with a lower limit', async () => {
  const ref = 'ACGTT'.repeat(200);
  answer = ({ start, end }) =>
    end - start >= 300
      ? refusal('1000 is greater than the maximum allowed length of 300.')
      : clipped(
          [
            ['ref', ref],
            ['b', ref],
          ],
          1,
          start,
          end,
        );
  expect((await region('2:1-1000')).texts).toEqual({ ref, b: ref });
});

test.each([
  ['Retry-After', { status: 429, headers: { 'Retry-After': '0.35' }, body: 'Too many requests' }, [340]],
  ['a 429 whose headers are hidden', { status: 429, body: 'Too many requests' }, [0, 0, 150]],
  ['an outage', { status: 503, body: '<html>Down</html>' }, [0, 0, 150, 310]],
  ['an empty body', { body: '' }, [0]],
  ['a body that is cut short', { body: '[{"tree":' }, [0]],
])('it waits and tries again after %s', async (_, failure, least) => {
  answer = ({ count }) => (count <= least.length ? failure : SMALL);
  expect((await region('2:1-4')).texts).toEqual({ ref: 'ACGT', b: 'ACGA' });
  expect(gaps().map((gap, at) => gap >= least[at])).toEqual(least.map(() => true));
});

test('it waits for the reset when no requests remain, but not for an hour', async () => {
  const spent = (reset) => () => ({
    headers: { 'X-RateLimit-Remaining': '0', 'X-RateLimit-Reset': reset },
    body: SMALL,
  });
  answer = spent('0.3');
  await region('2:1-150000');
  expect(gaps()[0]).toBeGreaterThanOrEqual(290);
  answer = spent('3000');
  await expect(region('2:1-150000')).rejects.toThrow('Try again in 50 minutes');
});

test('a time-out or a dropped connection is tried again, five times in all', async () => {
  answer = ({ count, response }) => (count === 1 ? void response.destroy() : SMALL);
  expect((await region('2:1-4')).texts.b).toBe('ACGA');
  answer = ({ response }) => void response.writeHead(200).write('[');
  await expect(region('2:1-4', {}, source({}, 0.05))).rejects.toThrow(
    `${address}: no whole reply came within 0.05 s, in each of 5 tries`,
  );
});

test.each([[undefined], [{ status: 429, headers: { 'Retry-After': '100' }, body: '' }]])(
  'cancelling ends a request or a wait',
  async (reply) => {
    const controller = new AbortController();
    answer = () => (setTimeout(() => controller.abort(), 50), reply);
    await expect(alignGene(source(), '2:1-4', {}, { signal: controller.signal })).rejects.toMatchObject({
      name: 'AbortError',
    });
    expect(asked).toHaveLength(1);
  },
);

test.each([
  ['A/B', refusal('No valid lookup found for symbol A/B'), 'it knows no gene "A/B" of ref'],
  ['ABC1', { body: '<!doctype html><p>Archive' }, 'a web page, not data'],
  ['ABC1', { status: 404, body: 'Not found' }, 'status 404'],
  ['ABC1', { id: 'x' }, 'not as Ensembl documents it'],
  [
    '2:1-4',
    refusal("The method 'X' is not understood by this service"),
    "the server says: The method 'X' is not understood",
  ],
  ['2:1-4', [], 'there is no alignment of 2:1-4'],
  ['2:1-4', refusal('no alignment available for this region'), 'there is no alignment of 2:1-4'],
  ['2:1-4', [block(row('ref', 1, 'ACGT'), row('b', 1, 'AC'))], 'differ in length'],
  ['2:1-4', [block(row('ref', 1, 'ACGT', { end: 3 }), row('b', 1, 'ACGT'))], 'has 4 bases'],
])('%s with the reply %j is explained at once', async (query, reply, message) => {
  answer = () => reply;
  await expect(region(query)).rejects.toThrow(message);
  expect(asked).toHaveLength(1);
});

test('a wrong species set is answered with the right ones', async () => {
  const sets = [{ species_set_group: 'primates' }, { species_set_group: '' }, { species_set_group: 'fish' }];
  answer = ({ path }) =>
    path === '/info/compara/species_sets/EPO'
      ? sets
      : refusal('No method_link_specices_set found for method EPO');
  await expect(region('2:1-4', {}, source({ speciesSet: 'cats' }))).rejects.toThrow(
    'no EPO alignment of "cats". That method has "primates", "fish".',
  );
});

test('ancestors, padding, repeated and absent species, overlaps and uncovered stretches', async () => {
  answer = ({ start }) =>
    start > 1
      ? refusal('no alignment available for this region')
      : [
          block(
            row('ref', 900, 'TTTT', { seq_region: 'X' }),
            row('ref', 21, reverse('GGCA'), { strand: -1 }),
            row('c', 0, reverse('GG..'), { seq_region: 'Composite' }),
          ),
          block(
            row('ref', 1, 'AC-GT'),
            row('Aa-Bb[2]', 1, 'ACTGT'),
            row('b', 1, 'TT-TT'),
            row('b', 50, 'ac-ga'),
          ),
          block(row('ref', 3, 'GTAA'), row('b', 70, 'CCAG'), row('c', 1, 'GT-A')),
        ];
  const { texts, warnings, coverage } = await region('2:1-150000');
  expect(texts).toEqual({ ref: 'ACGTAAGGCA', b: 'ACGAAGNNNN', c: 'NNGT-AGGNN' });
  expect(coverage[0]).toEqual([1, 6, 21, 24]);
  expect(warnings).toEqual([
    expect.stringContaining('covers 149,990 of the 150,000'),
    expect.stringMatching(/several copies.*"b"/),
  ]);
});

test('a pairwise method is asked for each species', async () => {
  answer = ({ query }) => [
    block(
      row('ref', 1, 'AC-GT'),
      row(query.getAll('species_set')[1], 1, query.has('species_set', 'b') ? 'ACAGT' : 'AT-GT'),
    ),
  ];
  const { texts } = await region('2:1-4', { keep: ['b', 'c'] }, source({ alignmentMethod: 'lastz_net' }));
  expect(texts).toEqual({ ref: 'AC-GT', b: 'ACAGT', c: 'AT-GT' });
  expect(asked.map(({ url }) => url.searchParams.has('species_set_group'))).toEqual([false, false]);
});

test('a name is one step of an address, whatever it holds', async () => {
  answer = () => refusal('No valid lookup found');
  await expect(source().findGene('../a b?c=d#e\ud800', {})).rejects.toThrow('knows no gene');
  expect(asked[0].url.pathname).toBe('/lookup/symbol/ref/..%2Fa%20b%3Fc%3Dd%23e%EF%BF%BD');
  await expect(source({ species: '..' }).findGene('a', {})).rejects.toThrow('is no name');
  expect(asked).toHaveLength(1);
});
