// What a piece of the palette does to a model, by where it is put.
import type { Deme, Demography, Epoch } from '@egps/formats';
import { endOf, sizeInEpoch, startOfEpoch } from '@egps/formats/internal';
import type { ModelPart } from '@egps/formats/internal';
import { rounded, sharedLife } from './editing.ts';
import { epochOf } from './shapes.ts';
import type { EpochKind, Piece } from './shapes.ts';

/** Populations and epochs are named by their places. */
export type Target =
  | { action: 'start' }
  | { action: 'append'; deme: number }
  /** On the older side of the epoch. */
  | { action: 'insert'; deme: number; epoch: number }
  | { action: 'replace'; deme: number; epoch: number }
  | { action: 'split'; deme: number; time: number }
  | { action: 'flow'; source: number; dest: number; time: number };

/** The usual reference size. */
const FIRST_SIZE = 100_000;

function freeName({ demes }: Demography): string {
  for (let number = demes.length + 1; ; number++)
    if (demes.every(({ name }) => name !== `Pop${number}`)) return `Pop${number}`;
}

/** A round time strictly between two, or a while before the younger if the older is for ever. */
export function between(younger: number, older: number, size: number): number {
  if (older === Infinity) return rounded(younger > 0 ? 1.5 * younger : size);
  const middle = (younger + older) / 2;
  return rounded(middle) > younger && rounded(middle) < older ? rounded(middle) : middle;
}

/** An epoch that reaches back for ever is constant, so a change comes after one that is. */
function epochsFromEternity(kind: EpochKind, size: number, endTime: number): Epoch[] {
  const own = epochOf(kind, size, endTime);
  return kind === 'constant' ? [own] : [epochOf('constant', size, between(endTime, Infinity, size)), own];
}

/** Each of these changes the model that it is given, and returns the new epoch's place. */
function append(deme: Deme, kind: EpochKind): number {
  const last = deme.epochs.at(-1)!;
  if (last.endTime === 0) last.endTime = between(0, startOfEpoch(deme, deme.epochs.length - 1), last.endSize);
  return deme.epochs.push(epochOf(kind, last.endSize, 0)) - 1;
}

function insert(deme: Deme, at: number, kind: EpochKind): number {
  const [older, younger] = [deme.epochs[at - 1], deme.epochs[at]!];
  if (older) {
    const { endTime } = older;
    older.endTime = between(endTime, startOfEpoch(deme, at - 1), older.endSize);
    deme.epochs.splice(at, 0, epochOf(kind, older.endSize, endTime));
  } else
    deme.epochs.unshift(
      epochOf(kind, younger.startSize, between(younger.endTime, deme.startTime, younger.startSize)),
    );
  return at;
}

function replace(deme: Deme, at: number, kind: EpochKind): number {
  const { endTime, startSize } = deme.epochs[at]!;
  const before = deme.epochs[at - 1]?.endSize ?? startSize;
  const epochs =
    startOfEpoch(deme, at) === Infinity
      ? epochsFromEternity(kind, before, endTime)
      : [epochOf(kind, before, endTime)];
  deme.epochs.splice(at, 1, ...epochs);
  return at + epochs.length - 1;
}

function split(model: Demography, parent: Deme, time: number, kind: EpochKind): void {
  const size = rounded(
    sizeInEpoch(
      parent,
      parent.epochs.findIndex(({ endTime }) => endTime <= time),
      time,
    ),
  );
  model.demes.push({
    name: freeName(model),
    startTime: time,
    ancestors: [parent.name],
    proportions: [1],
    epochs: [epochOf(kind, size, 0)],
  });
}

/** A new model, and its new part. */
export function placed(old: Demography, piece: Piece, target: Target): [Demography, ModelPart] {
  const [model, kind] = [structuredClone(old), piece as EpochKind];
  const { demes, migrations, pulses } = model;
  if (target.action === 'flow') {
    const [source, dest] = [demes[target.source]!, demes[target.dest]!];
    if (piece === 'pulse')
      return [
        model,
        {
          type: 'pulse',
          at:
            pulses.push({ sources: [source.name], dest: dest.name, proportions: [0.1], time: target.time }) -
            1,
        },
      ];
    // One migrant in every four generations.
    const rate = Math.min(0.1, Number((0.25 / dest.epochs.at(-1)!.endSize).toPrecision(2)));
    return [
      model,
      {
        type: 'migration',
        at: migrations.push({ source: source.name, dest: dest.name, rate, ...sharedLife(source, dest) }) - 1,
      },
    ];
  }
  if (target.action === 'start')
    demes.push({
      name: freeName(model),
      startTime: Infinity,
      ancestors: [],
      proportions: [],
      epochs: epochsFromEternity(kind, FIRST_SIZE, 0),
    });
  else if (target.action === 'split') split(model, demes[target.deme]!, target.time, kind);
  else {
    const deme = demes[target.deme]!;
    const epoch =
      target.action === 'append'
        ? append(deme, kind)
        : (target.action === 'insert' ? insert : replace)(deme, target.epoch, kind);
    return [model, { type: 'epoch', deme: target.deme, epoch }];
  }
  return [model, { type: 'epoch', deme: demes.length - 1, epoch: demes.at(-1)!.epochs.length - 1 }];
}

export function livesAt(deme: Deme, time: number): boolean {
  return endOf(deme) <= time && time < deme.startTime;
}
