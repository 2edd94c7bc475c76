// Where a model's populations lie: time runs up from the present, and a population is as wide as it is large.
import type { Deme, Demography } from '@egps/formats';
import { endOf, sizeInEpoch } from '@egps/formats/internal';
import type { Box } from '../scene/scene.ts';
import type { SimulatorView } from './view.ts';

/** What the scales are fitted to. It is held still while a handle is dragged. */
export interface Extent {
  oldest: number;
  /** Where a logarithmic time axis turns linear, so that it reaches the present. */
  knee: number;
  /** The size of no width, on a logarithmic scale. */
  leastSize: number;
  /** For each unit of size, or for each power of ten. */
  pixels: number;
  /** Of each population's column. */
  centers: number[];
  rooms: number[];
}

const EMPTY_OLDEST = 200_000;
const GAP = 22;
const WIDEST = 220;

const isPositive = (value: number): boolean => value > 0 && value < Infinity;

function timesOf({ demes, migrations, pulses }: Demography): number[] {
  return [
    ...demes.flatMap(({ startTime, epochs }) => [startTime, ...epochs.map(({ endTime }) => endTime)]),
    ...migrations.flatMap(({ startTime, endTime }) => [startTime, endTime]),
    ...pulses.map(({ time }) => time),
  ].filter(isPositive);
}

const sizesOf = ({ epochs }: Deme): number[] =>
  epochs.flatMap(({ startSize, endSize }) => [startSize, endSize]).filter(isPositive);

/**
 * Those that take over from an ancestor at its end lie under it. Those that branch off lie to its right, the
 * youngest nearest, so that no line of descent crosses a population.
 */
function columnsOf(
  { demes }: Demography,
  widths: readonly number[],
): { centers: number[]; rooms: number[]; total: number } {
  const [heirs, branches] = [demes.map((): number[] => []), demes.map((): number[] => [])];
  const roots: number[] = [];
  for (const [at, { ancestors, startTime }] of demes.entries()) {
    const parent = demes.findIndex(({ name }, other) => other < at && name === ancestors[0]);
    if (parent < 0) roots.push(at);
    else (startTime <= endOf(demes[parent]!) ? heirs : branches)[parent]!.push(at);
  }
  const [cores, wholes] = [[...widths], [...widths]];
  const sum = (list: readonly number[]): number => list.reduce((total, at) => total + wholes[at]!, 0);
  for (let at = demes.length - 1; at >= 0; at--) {
    cores[at] = Math.max(widths[at]!, sum(heirs[at]!));
    wholes[at] = cores[at]! + sum(branches[at]!);
  }
  const lefts = demes.map(() => 0);
  const lineUp = (list: readonly number[], from: number): number =>
    list.reduce((left, at) => (lefts[at] = left) + wholes[at]!, from);
  const total = lineUp(roots, 0);
  for (const at of demes.keys()) {
    lineUp(heirs[at]!, lefts[at]! + (cores[at]! - sum(heirs[at]!)) / 2);
    lineUp(
      branches[at]!.toSorted((a, b) => demes[a]!.startTime - demes[b]!.startTime),
      lefts[at]! + cores[at]!,
    );
  }
  return { centers: lefts.map((left, at) => left + cores[at]! / 2), rooms: cores, total };
}

function extentOf(model: Demography, { sizeScale }: SimulatorView, box: Box): Extent {
  const [times, sizes] = [timesOf(model), model.demes.map(sizesOf)];
  const leastSize = 10 ** Math.floor(Math.log10(Math.min(1e300, ...sizes.flat()) / 2));
  const units = sizes
    .map((own) => Math.max(leastSize * 2, ...own))
    .map((size) => (sizeScale === 'log' ? Math.log10(size / leastSize) : size));
  const narrowest = Math.min(96, box.width / (model.demes.length + 1));
  const columnsAt = (pixels: number): ReturnType<typeof columnsOf> =>
    columnsOf(
      model,
      units.map((unit) => Math.max(narrowest, pixels * unit + Math.min(GAP, narrowest / 2) * 2)),
    );
  let [low, high] = [0, WIDEST / Math.max(...units, 1e-300)];
  for (let step = 0; step < 20; step++) {
    const middle = (low + high) / 2;
    if (columnsAt(middle).total <= box.width) low = middle;
    else high = middle;
  }
  const { centers, rooms, total } = columnsAt(low);
  const spread = Math.min(1.25, box.width / total);
  const left = box.x + (box.width - total * spread) / 2;
  return {
    oldest: times.length > 0 ? Math.max(...times) : (sizes[0]?.[0] ?? EMPTY_OLDEST / 2) * 1.6,
    knee: Math.min(...times, 1e300) / (times.length > 0 ? 4 : 1e298),
    leastSize,
    pixels: low,
    centers: centers.map((center) => left + center * spread),
    rooms: rooms.map((room) => room * spread),
  };
}

/** The share of the axis that reaches past the oldest event. */
const HEADROOM = 0.2;

export class ModelGeometry {
  readonly model: Demography;
  readonly box: Box;
  readonly extent: Extent;
  readonly isLogTime: boolean;
  readonly isLogSize: boolean;

  constructor(model: Demography, view: SimulatorView, box: Box, held?: Extent) {
    [this.model, this.box, this.extent] = [model, box, held ?? extentOf(model, view, box)];
    [this.isLogTime, this.isLogSize] = [view.timeScale === 'log', view.sizeScale === 'log'];
  }

  get bottom(): number {
    return this.box.y + this.box.height;
  }

  yOf(time: number): number {
    const { oldest, knee } = this.extent;
    const since = Math.max(0, time);
    const share = this.isLogTime ? Math.log1p(since / knee) / Math.log1p(oldest / knee) : since / oldest;
    return this.bottom - this.box.height * Math.min(1, share * (1 - HEADROOM));
  }

  timeAt(y: number): number {
    const { oldest, knee } = this.extent;
    const share = Math.max(0, this.bottom - y) / this.box.height / (1 - HEADROOM);
    return this.isLogTime ? knee * Math.expm1(share * Math.log1p(oldest / knee)) : share * oldest;
  }

  halfWidthOf(size: number): number {
    const { pixels, leastSize } = this.extent;
    return Math.max(0.75, (pixels * (this.isLogSize ? Math.log10(size / leastSize) : size)) / 2 || 0);
  }

  sizeAt(halfWidth: number): number {
    const { pixels, leastSize } = this.extent;
    const units = (2 * Math.max(0.75, halfWidth)) / pixels;
    return this.isLogSize ? leastSize * 10 ** units : units;
  }

  /** By a population's place in the model. Outside its life, that of its nearer end. */
  halfWidthAt(at: number, time: number): number {
    const deme = this.model.demes[at]!;
    const epoch = deme.epochs.findIndex(({ endTime }) => endTime <= time);
    return this.halfWidthOf(sizeInEpoch(deme, epoch < 0 ? deme.epochs.length - 1 : epoch, time));
  }

  placeOf(name: string): number {
    return this.model.demes.findIndex((deme) => deme.name === name);
  }

  /** From the edge of one population to that of another, at a time: x, y, x, y. */
  bridge(from: number, to: number, time: number): number[] {
    const [start, end, y] = [this.extent.centers[from]!, this.extent.centers[to]!, this.yOf(time)];
    const way = Math.sign(end - start);
    return [start + way * this.halfWidthAt(from, time), y, end - way * this.halfWidthAt(to, time), y];
  }
}
