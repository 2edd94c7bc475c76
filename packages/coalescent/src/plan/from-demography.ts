import type { Deme, Demography } from '@egps/formats';
import { logisticTerms, startOfEpoch } from '@egps/formats/internal';
import { constantCurve } from './curve.ts';
import type { Curve } from './curve.ts';
import { checkPhases } from './limits.ts';
import type { Move, Phase } from './plan.ts';

/** That of the epoch which reaches back from a generation. A deme that does not exist then has no lineages. */
function curveOf(deme: Deme, generation: number, reference: number): Curve {
  const at = deme.epochs.findIndex(({ endTime }) => endTime <= generation);
  const epoch = deme.epochs[at];
  if (!epoch || generation >= deme.startTime) return constantCurve(1);
  const [{ shape, startSize, endSize }, unit] = [epoch, 4 * reference];
  const [origin, length] = [epoch.endTime / unit, (startOfEpoch(deme, at) - epoch.endTime) / unit];
  const young = { ...constantCurve(endSize / reference), shape, origin };
  if (startSize === endSize) return constantCurve(young.size);
  if (shape === 'exponential') return { ...young, rate: Math.log(endSize / startSize) / length };
  if (shape === 'linear') return { ...young, rate: (startSize - endSize) / reference / length };
  const { scale, rate } = logisticTerms(epoch, length);
  return { ...young, size: epoch.capacity! / reference, scale: scale * reference, rate };
}

/** `sampled` are the generations at which samples are drawn. */
export function phasesOf(
  { demes, migrations, pulses }: Demography,
  reference: number,
  sampled: readonly number[],
): Phase[] {
  const placeOf = (name: string): number => demes.findIndex((deme) => deme.name === name);
  const generations = new Set([
    0,
    ...sampled,
    ...demes.flatMap(({ startTime, epochs }) => [startTime, ...epochs.map(({ endTime }) => endTime)]),
    ...migrations.flatMap(({ startTime, endTime }) => [startTime, endTime]),
    ...pulses.map(({ time }) => time),
  ]);
  checkPhases(generations.size - 1, demes.length);

  function phaseAt(generation: number): Phase {
    const migration = demes.map(() => demes.map(() => 0));
    for (const { source, dest, rate, startTime, endTime } of migrations)
      if (endTime <= generation && generation < startTime)
        migration[placeOf(dest)]![placeOf(source)] = 4 * reference * rate;
    // Forward in time, demes are founded first and pulses follow in their order.
    const forward: Move[] = [
      ...demes
        .filter(({ startTime }) => startTime === generation)
        .map(({ name, ancestors, proportions }) => ({
          from: placeOf(name),
          to: ancestors.map(placeOf),
          shares: proportions.with(-1, Infinity),
        })),
      ...pulses
        .filter(({ time }) => time === generation)
        .map(({ dest, sources, proportions }) => {
          const isWhole = proportions.reduce((sum, share) => sum + share) >= 1;
          return {
            from: placeOf(dest),
            to: sources.map(placeOf),
            shares: isWhole ? proportions.with(-1, Infinity) : proportions,
          };
        }),
    ];
    return {
      start: generation / (4 * reference),
      moves: forward.reverse(),
      curves: demes.map((deme) => curveOf(deme, generation, reference)),
      migration,
    };
  }
  return [...generations]
    .filter(Number.isFinite)
    .sort((a, b) => a - b)
    .map(phaseAt);
}
