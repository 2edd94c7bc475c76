import type { Demography } from '@egps/formats';
import { unpackDemography } from '@egps/formats/internal';
import { UsageError } from '@egps/runtime';
import { isBoolean, isRecord, isText, listOf, recordOf, within } from '../checks.ts';
import type { Size } from '../scene/scene.ts';
import { completeSimulatorView } from './view.ts';
import type { SimulatorView } from './view.ts';

export const RUN_STATISTICS = ['segsites', 'pi', 'tajima_d', 'fay_wu_h', 'tmrca'] as const;
export type RunStatistic = (typeof RUN_STATISTICS)[number];

export interface SimulationRun {
  label: string;
  /** Whether it stays when the next is run. */
  kept: boolean;
  /** What it was made from. The seed is set. */
  model: Demography;
  settings: SimulatorView;
  /** A value for each replicate that is done, NaN where undefined. `tmrca` is in generations. */
  statistics: Record<RunStatistic, readonly number[]>;
  /** The sites of all those replicates, by how many samples have the derived allele, from 1. */
  spectrum: readonly number[];
}

export interface SimulatorData {
  /** It may be impossible, as one that is being built. */
  model: Demography;
  /** From the oldest. */
  runs: readonly SimulationRun[];
  /** The room that the figure had on screen. */
  size?: Size | undefined;
}

const isNumbers = listOf((value) => value === null || typeof value === 'number');
const isSize = recordOf({ width: within(1, 1e5), height: within(1, 1e5) });

function unpackRun(run: unknown): SimulationRun {
  const { label, kept, model, settings, statistics, spectrum } = isRecord(run)
    ? run
    : ({} as Record<string, unknown>);
  const lists = RUN_STATISTICS.map((name) => (isRecord(statistics) ? statistics[name] : undefined)) as (
    | number
    | null
  )[][];
  if (
    !isText(label) ||
    !isBoolean(kept) ||
    !listOf(within(0, Infinity))(spectrum) ||
    !lists.every((list) => isNumbers(list) && list.length === lists[0]!.length)
  )
    throw new UsageError('A run needs a label, a spectrum, and each statistic for every replicate.');
  return {
    label: label as string,
    kept: kept as boolean,
    model: unpackDemography(model),
    settings: completeSimulatorView(settings),
    statistics: Object.fromEntries(
      RUN_STATISTICS.map((name, at) => [name, lists[at]!.map((value) => value ?? NaN)]),
    ) as Record<RunStatistic, number[]>,
    spectrum: spectrum as number[],
  };
}

export function unpackSimulator(data: unknown): SimulatorData {
  const { model, runs = [], size } = isRecord(data) ? data : ({} as Record<string, unknown>);
  if (!Array.isArray(runs)) throw new UsageError('The runs must be a list.');
  return {
    model: unpackDemography(model),
    runs: runs.map(unpackRun),
    ...(isSize(size) && { size: size as Size }),
  };
}
