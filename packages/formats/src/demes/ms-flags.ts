// A model as the flags of ms, whose times are in 4N generations and sizes in N.
import { UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { quoted } from '@egps/runtime/internal';
import { inPieces, PIECES, startOfEpoch } from './demography.ts';
import type { Deme, Demography } from './demography.ts';
import { sampleOf } from './sampling.ts';

/** With its generation. Those of one generation happen in the order of the list. */
type Event = [generation: number, flag: string, ...values: number[]];

function sizeEvents(deme: Deme, population: number, reference: number, { onWarning }: Task): Event[] {
  const epochs = deme.epochs.flatMap((epoch, at) => {
    if (epoch.startSize === epoch.endSize || epoch.shape === 'exponential') return [epoch];
    onWarning?.(
      `ms has no ${epoch.shape} change, so epoch ${at + 1} of ${quoted(deme.name)} is written as ${PIECES} exponential pieces.`,
    );
    return inPieces(deme, at);
  });
  return epochs.flatMap(({ endTime, startSize, endSize }, at): Event[] => {
    const rate =
      (4 * reference * Math.log(endSize / startSize)) / (startOfEpoch({ ...deme, epochs }, at) - endTime);
    const size: Event = [endTime, 'n', population, endSize / reference];
    return rate === 0 ? [size] : [size, [endTime, 'g', population, rate]];
  });
}

function migrationEvents(
  { migrations }: Demography,
  numberOf: (name: string) => number,
  reference: number,
): Event[] {
  const event = (time: number, { source, dest }: Demography['migrations'][0], rate: number): Event => [
    time,
    'm',
    numberOf(dest),
    numberOf(source),
    4 * reference * rate,
  ];
  return [
    ...migrations
      .filter(({ startTime }) => startTime < Infinity)
      .map((each) => event(each.startTime, each, 0)),
    ...migrations.map((each) => event(each.endTime, each, each.rate)),
  ];
}

/** A share of the lineages goes to a source by way of a new population, which at once joins it. */
function moveEvents({ demes, pulses }: Demography, numberOf: (name: string) => number): Event[] {
  const moves = [
    ...demes.map(({ name, startTime, ancestors, proportions }) => ({
      dest: name,
      time: startTime,
      sources: ancestors,
      proportions,
      isStart: true,
    })),
    ...pulses.map((pulse) => ({ ...pulse, isStart: false })),
  ]
    .filter(({ time }) => time < Infinity)
    .toReversed()
    .toSorted((a, b) => a.time - b.time);
  let count = demes.length;
  return moves.flatMap(({ dest, time, sources, proportions, isStart }) => {
    let left = 1;
    return sources.flatMap((source, at): Event[] => {
      if (isStart && at === sources.length - 1) return [[time, 'j', numberOf(dest), numberOf(source)]];
      const stays = Math.max(0, 1 - proportions[at]! / left);
      left -= proportions[at]!;
      return [
        [time, 's', numberOf(dest), stays],
        [time, 'j', ++count, numberOf(source)],
      ];
    });
  });
}

/** One line, to follow NSAM and NREPS. `samples` are as in `A=10`. */
export function msFlags(
  model: Demography,
  samples: readonly string[],
  reference: number,
  task: Task,
): string {
  const numberOf = (name: string): number => 1 + model.demes.findIndex((deme) => deme.name === name);
  const counts = model.demes.map(() => 0);
  for (const { name, count, generation } of samples.map((text) => sampleOf(model, text))) {
    if (generation > 0)
      throw new UsageError(
        `ms has no ancient samples, and those of ${quoted(name)} are from ${generation} generations ago. Use egps simulate.`,
      );
    counts[numberOf(name) - 1]! += count;
  }
  if (counts.length > 1 && samples.length === 0)
    task.onWarning?.('The sample sizes after -I are all 0. Give them with --samples.');
  const events = [
    ...model.demes.flatMap((deme, at) => sizeEvents(deme, at + 1, reference, task)),
    ...migrationEvents(model, numberOf, reference),
    ...moveEvents(model, numberOf),
  ].toSorted((a, b) => a[0] - b[0]);
  const short = (value: number): number => Number(value.toPrecision(12));
  const words = events.map(([generation, flag, ...values]) =>
    [
      generation === 0 ? `-${flag}` : `-e${flag} ${short(generation / (4 * reference))}`,
      ...values.map(short),
    ].join(' '),
  );
  return `${[...(counts.length > 1 ? [`-I ${counts.length} ${counts.join(' ')}`] : []), ...words].join(' ')}\n`;
}
