// A result in words and as a table.
import type { Column } from '@egps/formats';
import { counted, grouped, quoted } from '@egps/runtime/internal';
import type { MapRun, MapTable } from './map-test.ts';
import type { MapResult } from './runs.ts';

export function testColumns({ m, a, z, p, pAdjusted }: MapTable): Column[] {
  return Object.entries({ m, a, z, p, p_adj: pAdjusted }).map(([name, values]) => ({ name, values }));
}

export function mapColumns({ runs, combined }: MapResult): Column[] {
  const run = runs[0]!;
  if (!combined)
    return [
      { name: 'id', values: run.ids },
      ...run.samples.map((name, at) => ({ name: `${name}.norm`, values: run.intensities[at]! })),
      ...testColumns(run),
    ];
  return [
    { name: 'id', values: combined.ids },
    ...testColumns(combined),
    { name: 'runs', values: combined.runCount },
    { name: 'p_second_best', values: combined.secondBestP },
    ...runs.map(({ z }, at) => ({
      name: `z_${at + 1}`,
      values: Float64Array.from(combined.places[at]!, (place) => z[place] ?? NaN),
    })),
  ];
}

const short = (value: number): number => Number(value.toPrecision(4));

function countsOf({ ids, p, pAdjusted }: MapTable): string {
  const under = (values: Float64Array): string => grouped(values.filter((value) => value < 0.05).length);
  return `Of ${counted(ids.length, 'protein')}, P is under 0.05 for ${under(p)}, and the adjusted P for ${under(pAdjusted)}.`;
}

function describe(run: MapRun): string {
  const { samples, factors, curve, windows, missing } = run;
  return [
    `M is log2 of ${quoted(samples[0])} over ${quoted(samples[1])}, scaled by ${factors.map(short).join(' and ')}.`,
    `From ${windows.a.length} windows, its variance is ${short(curve.alpha)} exp(${short(curve.beta)} A) + ${short(curve.gamma)}.`,
    countsOf(run),
    ...(missing > 0 ? [`Rows left out: ${grouped(missing)} with a missing value.`] : []),
  ].join(' ');
}

export function mapNotes({ runs, combined }: MapResult): string[] {
  if (!combined) return runs.map(describe);
  return [
    `${runs.length} runs are combined as independent: Z is the sum of a protein's k values over √k. ${countsOf(combined)}`,
    ...runs.map((run, at) => `Run ${at + 1}: ${describe(run)}`),
  ];
}
