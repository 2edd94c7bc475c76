import { faultsOf } from '@egps/formats/internal';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { NO_MODEL, renamed, withDragged, without, withValue } from './editing.ts';
import { placed } from './placing.ts';
import { PRESETS } from './presets.ts';
import { EPOCH_SHAPES, kindOf } from './shapes.ts';
import { targetsOf } from './targets.ts';

const KINDS = Object.keys(EPOCH_SHAPES);
const epoch = (deme, at) => ({ type: 'epoch', deme, epoch: at });
const [bottleneck, migrating, three] = ['bottleneck', 'isolation-with-migration', 'three-populations'].map(
  (name) => PRESETS[name].model,
);
const rows = ({ epochs }) => epochs.map(({ endTime, startSize, endSize }) => [endTime, startSize, endSize]);

test.each(Object.keys(PRESETS))('the preset %s is possible', (name) =>
  expect(faultsOf(PRESETS[name].model)).toEqual([]),
);

test('any shape at any place, and deleting any population, leave a model that is possible', () => {
  return fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.constantFrom(...KINDS, 'pulse', 'delete'), fc.nat()), {
        minLength: 1,
        maxLength: 14,
      }),
      (steps) => {
        let model = NO_MODEL;
        for (const [piece, choice] of steps) {
          const targets = targetsOf(model, piece);
          if (piece === 'delete')
            model =
              model.demes.length > 0
                ? without(model, { type: 'deme', deme: choice % model.demes.length })
                : model;
          else if (targets.length > 0) [model] = placed(model, piece, targets[choice % targets.length]);
          expect(model.demes.length > 0 ? faultsOf(model) : []).toEqual([]);
        }
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

test.each(KINDS)('%s is known again from the epoch that it makes', (kind) => {
  const [model, part] = placed(bottleneck, kind, { action: 'append', deme: 0 });
  expect(kindOf(model.demes[0], part.epoch)).toBe(kind);
});

test('appending, inserting, replacing and splitting', () => {
  const after = (target) => placed(bottleneck, 'linearGrowth', { deme: 0, ...target })[0].demes;
  expect(rows(after({ action: 'append' })[0]).slice(2)).toEqual([
    [1000, 1e4, 1e4],
    [0, 1e4, 4e4],
  ]);
  expect(rows(after({ action: 'insert', epoch: 2 })[0]).slice(1)).toEqual([
    [2500, 1000, 1000],
    [2000, 1000, 4000],
    [0, 1e4, 1e4],
  ]);
  expect(rows(after({ action: 'replace', epoch: 2 })[0]).slice(2)).toEqual([[0, 1000, 4000]]);
  expect(after({ action: 'split', time: 2200 })[1]).toMatchObject({
    name: 'Pop2',
    ancestors: ['Pop1'],
    startTime: 2200,
    epochs: [{ startSize: 1000, endSize: 4000 }],
  });
});

test("a split's time takes the ancestor's end, the sister and their migration along", () => {
  const { demes, migrations } = withValue(migrating, epoch(2, 0), 'startTime', 7000);
  expect([demes[0].epochs[0].endTime, demes[1].startTime, demes[2].startTime]).toEqual([7000, 7000, 7000]);
  expect(migrations.map(({ startTime }) => startTime)).toEqual([7000, 7000]);
  expect(withValue(migrating, epoch(2, 0), 'endTime', 500).migrations.map(({ endTime }) => endTime)).toEqual([
    500, 500,
  ]);
});

test('a handle does not pass the next time, but a typed time does, and is found', () => {
  expect(withDragged(bottleneck, epoch(0, 1), 'endTime', 3500)).toBe(bottleneck);
  expect(faultsOf(withValue(bottleneck, epoch(0, 1), 'endTime', 3500))).toMatchObject([
    { part: epoch(0, 1) },
  ]);
});

test('deleting an epoch or an ancestor, and renaming', () => {
  expect(rows(without(bottleneck, epoch(0, 1)).demes[0])).toEqual([
    [2000, 1e4, 1e4],
    [0, 1e4, 1e4],
  ]);
  expect(without(three, { type: 'deme', deme: 1 }).demes[1]).toMatchObject({
    name: 'Pop3',
    ancestors: ['Pop1'],
    startTime: 5000,
  });
  const model = renamed(migrating, 1, 'East');
  expect([faultsOf(model), model.migrations[0].source]).toEqual([[], 'East']);
});
