import { expect, test } from 'vitest';
import { memorySource } from '../source/blob-source.ts';
import { readDemes, writeDemes } from './demes.ts';

const read = (text) => readDemes(memorySource(text, 'm.yaml'));
const MODEL = `time_units: years
generation_time: 10
defaults: {epoch: {start_size: 100}}
demes:
  - {name: R, epochs: [{end_time: 500}]}
  - {name: A, ancestors: [R], epochs: [{end_time: 200}, {end_size: 1e3}]}
  - {name: B, ancestors: [R]}
migrations: [{demes: [A, B], rate: 0.01}]
pulses: [{sources: [A], dest: B, proportions: [0.2], time: 30}]
`;

test('what is left out is filled in, times become generations, and what is written reads back', async () => {
  const model = await read(MODEL);
  expect(model.demes[1]).toMatchObject({
    startTime: 50,
    proportions: [1],
    epochs: [
      { endTime: 20, shape: 'constant' },
      { endTime: 0, startSize: 100, endSize: 1000, shape: 'exponential' },
    ],
  });
  expect([model.migrations[1], model.pulses[0].time]).toEqual([
    { source: 'B', dest: 'A', rate: 0.01, startTime: 50, endTime: 0 },
    3,
  ]);
  expect(await read(await writeDemes(model))).toEqual(model);
});

test('a logistic epoch is written as pieces that lie on its curve, with a note', async () => {
  const [model, warnings] = [await read(MODEL), []];
  Object.assign(model.demes[1].epochs[1], {
    shape: 'logistic',
    startSize: 1000,
    endSize: 10_000,
    capacity: 12_000,
  });
  const { epochs } = (await read(await writeDemes(model, { onWarning: (warning) => warnings.push(warning) })))
    .demes[1];
  expect(epochs.find(({ endTime }) => endTime === 10).endSize).toBeCloseTo(4832.397, 2);
  expect(warnings).toEqual([expect.stringContaining('epoch 2 of "A" is written as 32')]);
});

test.each([
  ['end_size: 1e3', 'end_size: 1e3, selfing_rate: 0.1', /m.yaml: the deme "A" has selfing/],
  ['start_size: 100', 'start_size: 100, cloning_rate: 1', /"R" has cloning/],
  ['end_size: 1e3', 'endsize: 1e3', /epoch 2 of "A", the field "endsize" is not known/],
  ['1e3', 'many', /"end_size" must be a number, not "many"/],
  ['1e3', '0', /epoch 2 of "A", its sizes must be above 0/],
  ['end_time: 200', 'end_time: 900', /epoch 1 of "A", it must end after its start/],
  ['end_time: 500', 'end_time: 500, end_size: 5', /reaches back for ever/],
  ['B, ancestors: [R]', 'B, ancestors: [Q]', /no deme "Q" is listed before it/],
  ['B, ancestors: [R]', 'B, ancestors: [R], start_time: 100', /"R" does not exist at its start/],
  ['rate: 0.01', 'rate: 2', /add up to no more than 1/],
  ['time: 30', 'time: 700', /pulse into "B".*does not exist then/],
  ['generation_time: 10\n', '', /"generation_time" is missing, and the time units are "years"/],
  ['  - {name: B', '\t- {name: B', /line 7: it is not sound YAML/],
  [MODEL, '[{"id":1,"type":2,"name":"Pop1","N0":5}]', /\.simu format, which cannot be read/],
])('with %j as %j it is refused', async (from, to, message) => {
  await expect(read(MODEL.replace(from, to))).rejects.toThrow(message);
});
