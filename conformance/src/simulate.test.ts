import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { msAnalysis, simulate, simulateAnalysis } from '@egps/coalescent';
import { convertAnalysis, memorySource, readDemes } from '@egps/formats';
import { readResolvedDemes } from '@egps/formats/internal';
import { expect, test } from 'vitest';
import { dataPath, dataText } from './corpus.ts';

const MODELS = readdirSync(dataPath('demes')).filter((name) => name.endsWith('.yaml'));

test.each(MODELS)('%s resolves as the specification has it, and runs or is refused by name', async (name) => {
  const resolved = dataText(`demes/${name.replace('.yaml', '.resolved.json')}`);
  const expected = JSON.parse(resolved, (_, value) => (value === 'Infinity' ? Infinity : value));
  const source = memorySource(dataText(`demes/${name}`), name);
  for (const each of [source, memorySource(resolved)])
    expect(await readResolvedDemes(each)).toEqual(expected);
  const refused = ['selfing', 'cloning'].find((kind) =>
    expected.demes.some(({ epochs }) => epochs.some((epoch) => epoch[`${kind}_rate`] > 0)),
  );
  if (refused) return expect(readDemes(source)).rejects.toThrow(refused);
  const model = await readDemes(source);
  // Where there are several roots, only a sample of the first is sure to meet.
  const roots = model.demes.filter(({ ancestors }) => ancestors.length === 0);
  let samples: object = Object.fromEntries(
    (roots.length > 1 ? roots.slice(0, 1) : model.demes).map((deme) => [deme.name, 4]),
  );
  // Its two demes exchange lineages for two generations, and have no common ancestor: only a sample from before that is sure to meet.
  if (name === 'defaults_symmetric_migration_changing_rate.yaml') {
    expect(() => simulate(model, { samples })).toThrow('may never meet');
    samples = ['deme0=4@2'];
  }
  const replicates = await Array.fromAsync(simulate(model, { samples, segsites: 3, replicates: 2, seed: 1 }));
  expect(replicates.map(({ positions }) => positions.length)).toEqual([3, 3]);
});

const REPLICATES = 4000;

/** Of each replicate: its sites, the differences between its first and last samples and between its first two, and its haplotypes. */
function summaries(text) {
  return text
    .split('//')
    .slice(1)
    .map((replicate) => {
      const rows = replicate.match(/^[01]+$/gm) ?? ['', ''];
      const apart = (other) => rows[0].split('').filter((allele, site) => allele !== other[site]).length;
      return [rows[0].length, apart(rows.at(-1)), apart(rows[1]), new Set(rows).size];
    });
}

/** The largest Kolmogorov–Smirnov statistic, scaled so that chance exceeds 2.2 about once in 8,000. */
function largestDifference(ours, theirs) {
  const differences = [0, 1, 2, 3].flatMap((at) => {
    const below = (all, value) => all.filter((each) => each[at] <= value).length / all.length;
    return [...new Set(ours.map((each) => each[at]))].map((value) =>
      Math.abs(below(ours, value) - below(theirs, value)),
    );
  });
  return Math.max(...differences) * Math.sqrt(REPLICATES / 2);
}

/** Its -ema takes no number of populations. */
const scrm = (flags) =>
  summaries(
    execFileSync('scrm', `10 ${REPLICATES} ${flags.replace(/(-ema \S+) \d+/, '$1')} -seed 5`.split(' '), {
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    }),
  );

async function ms(flags) {
  let text = '';
  for await (const bytes of (
    await msAnalysis.run({}, { command: `10 ${REPLICATES} ${flags}`, seed: 1 })
  ).bytes())
    text += Buffer.from(bytes).toString();
  return summaries(text);
}

// `k` is 1, or 2 to scale the times wrongly.
test.each([
  ['growth', (k) => `-t 20 -G ${8 / k} -eG ${0.3 * k} 0`],
  ['a bottleneck', (k) => `-t 10 -eN ${0.05 * k} 0.1 -eN ${0.08 * k} 2`],
  [
    'a split with migration',
    (k) =>
      `-t 8 -I 2 5 5 -m 1 2 ${0.6 / k} -m 2 1 ${0.1 / k} -n 2 0.3 -g 1 ${1 / k} -ej ${0.7 * k} 2 1 -eN ${0.7 * k} 1`,
  ],
  [
    'changing migration',
    (k) =>
      `-t 5 -I 3 4 2 4 ${0.2 / k} -ema ${0.5 * k} 3 x 2 0 0 x 2 1 0 x -em ${0.8 * k} 1 3 4 -en ${0.9 * k} 2 3 -eM ${1.5 * k} 9`,
  ],
  ['admixture', (k) => `-t 8 -I 2 5 5 -es ${0.05 * k} 2 0.7 -ej ${0.06 * k} 3 1 -ej ${0.9 * k} 2 1`],
  ['recombination', (k) => `-t 10 -r ${12 / k} 10000`],
])(
  "%s has scrm's distributions, and would not with time off by two",
  async (_, flags) => {
    const theirs = scrm(flags(1));
    expect(largestDifference(await ms(flags(1)), theirs)).toBeLessThan(2.2);
    expect(largestDifference(await ms(flags(2)), theirs)).toBeGreaterThan(2.2);
  },
  60_000,
);

test("ancient samples of a Demes model have scrm's distributions, and would not with time off by two", async () => {
  const theirs = scrm('-t 8 -I 2 6 0 -eI 0.2 0 4 -n 2 0.5 -ej 0.6 2 1');
  async function ours(k) {
    const model = await readDemes(
      memorySource(`time_units: generations
demes:
  - {name: A, epochs: [{start_size: 1000}]}
  - {name: B, ancestors: [A], start_time: ${2400 * k}, epochs: [{start_size: 500, end_time: ${800 * k}}]}`),
    );
    const replicates = await Array.fromAsync(
      simulate(model, { samples: { A: 6, B: 4 }, reference: 'A', theta: 8, replicates: REPLICATES, seed: 1 }),
    );
    return summaries(
      replicates
        .map(({ haplotypes }) => `//\n${haplotypes.map((own) => `${own.join('')}\n`).join('')}`)
        .join(''),
    );
  }
  expect(largestDifference(await ours(1), theirs)).toBeLessThan(2.2);
  expect(largestDifference(await ours(2), theirs)).toBeGreaterThan(2.2);
}, 60_000);

test("ms's flags, converted from a Demes model, give in scrm what the model gives here", async () => {
  const yaml = (k) =>
    memorySource(`time_units: generations
demes:
  - {name: A, epochs: [{start_size: 1000, end_time: ${900 * k}}, {end_size: 4000, size_function: linear}]}
  - {name: B, ancestors: [A], start_time: ${2400 * k}, epochs: [{start_size: 200, end_size: 900}]}
  - {name: C, ancestors: [A, B], proportions: [0.3, 0.7], start_time: ${500 * k}, epochs: [{start_size: 700}]}
migrations: [{source: A, dest: B, rate: 3e-4, start_time: ${1500 * k}, end_time: 50}]
pulses: [{sources: [A, B], dest: C, proportions: [0.2, 0.1], time: ${100 * k}}]`);
  const options = { samples: ['A=4', 'B=2', 'C=4'], reference: '1000' };
  const theirs = scrm(
    `-t 8 ${(await convertAnalysis.run({ file: yaml(1) }, { to: 'ms', ...options })).text[0].trim()}`,
  );
  async function ours(k) {
    let text = '';
    for await (const bytes of (
      await simulateAnalysis.run(
        { model: yaml(k) },
        { ...options, theta: 8, replicates: REPLICATES, seed: 1 },
      )
    ).bytes())
      text += Buffer.from(bytes).toString();
    return summaries(text);
  }
  expect(largestDifference(await ours(1), theirs)).toBeLessThan(2.2);
  expect(largestDifference(await ours(2), theirs)).toBeGreaterThan(2.2);
}, 60_000);
