// Times are generations before the present, so a start is the older end. Sizes are diploid individuals.

export interface Epoch {
  /** It starts where the one before it ends, or with its population. */
  endTime: number;
  startSize: number;
  endSize: number;
  shape: 'constant' | 'exponential' | 'linear' | 'logistic';
  /** The carrying capacity of a logistic epoch, which is above both of its sizes. */
  capacity?: number | undefined;
}

export interface Deme {
  name: string;
  /** Infinity for one with no ancestor. */
  startTime: number;
  /** They come earlier in the list of demes. */
  ancestors: string[];
  proportions: number[];
  /** From the oldest. An instantaneous change is two epochs. */
  epochs: Epoch[];
}

/** Each generation, `rate` of the individuals of `dest` have come from `source`. */
export interface Migration {
  source: string;
  dest: string;
  rate: number;
  startTime: number;
  endTime: number;
}

/** At one time, these proportions of `dest` are replaced from the sources. */
export interface Pulse {
  sources: string[];
  dest: string;
  proportions: number[];
  time: number;
}

/** A history of populations, as the Demes format has it. */
export interface Demography {
  demes: Deme[];
  migrations: Migration[];
  pulses: Pulse[];
}

export function endOf({ epochs }: Deme): number {
  return epochs.at(-1)!.endTime;
}

export function startOfEpoch({ startTime, epochs }: Deme, epoch: number): number {
  return epochs[epoch - 1]?.endTime ?? startTime;
}

/** Back from its end, 1/N = 1/capacity + scale × exp(rate × generations). */
export function logisticTerms(
  { startSize, endSize, capacity }: Epoch,
  length: number,
): { scale: number; rate: number } {
  const scale = 1 / endSize - 1 / capacity!;
  return { scale, rate: Math.log((1 / startSize - 1 / capacity!) / scale) / length };
}

/** The size at a time within an epoch. */
export function sizeInEpoch(deme: Deme, at: number, time: number): number {
  const [epoch, start] = [deme.epochs[at]!, startOfEpoch(deme, at)];
  const { shape, startSize, endSize, endTime, capacity } = epoch;
  if (time >= start) return startSize;
  if (time <= endTime || startSize === endSize) return endSize;
  const share = (time - endTime) / (start - endTime);
  if (shape === 'linear') return endSize + share * (startSize - endSize);
  if (shape !== 'logistic') return endSize * (startSize / endSize) ** share;
  const { scale, rate } = logisticTerms(epoch, start - endTime);
  return 1 / (1 / capacity! + scale * Math.exp(rate * (time - endTime)));
}

export const PIECES = 32;

/** An epoch as short exponential ones, for a format that lacks its shape. */
export function inPieces(deme: Deme, at: number): Epoch[] {
  const [start, { endTime }] = [startOfEpoch(deme, at), deme.epochs[at]!];
  const timeOf = (piece: number): number =>
    piece === 0 ? start : endTime + (start - endTime) * (1 - piece / PIECES);
  return Array.from({ length: PIECES }, (_, piece) => ({
    endTime: timeOf(piece + 1),
    startSize: sizeInEpoch(deme, at, timeOf(piece)),
    endSize: sizeInEpoch(deme, at, timeOf(piece + 1)),
    shape: 'exponential',
  }));
}
