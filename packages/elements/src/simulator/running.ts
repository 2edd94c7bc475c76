// A run of the simulator, gathered as it goes.
import { simulateAnalysis } from '@egps/coalescent';
import type { SimulationOptions } from '@egps/coalescent';
import { checkOutput, headingBytes, outputOf, runOne, runSummaries } from '@egps/coalescent/internal';
import type { Figure, SimulationRun, SimulatorView } from '@egps/figures';
import { completeTreeView, RUN_STATISTICS } from '@egps/figures/internal';
import { parseNewick } from '@egps/formats';
import type { Task } from '@egps/runtime';
import { grouped } from '@egps/runtime/internal';
import { analysisRun } from '../core/analysis-run.ts';
import type { AnalysisRun } from '../core/analysis-run.ts';
import { chooseSink } from '../core/sink.ts';
import type { Sink } from '../core/sink.ts';

export type Recipe = Pick<SimulationRun, 'model' | 'settings'>;

const SUFFIXES = { ms: 'ms', egps: 'txt', vcf: 'vcf', stats: 'tsv' };
const LEAST_PAUSE_MS = 100;
/** Drawing sorts all the replicates, so it is done less often as they grow. */
const REPLICATES_A_MS = 400;

export function optionsOf({
  samples,
  reference,
  theta,
  segsites,
  rho,
  length,
  replicates,
  seed,
  trees,
}: SimulatorView): SimulationOptions {
  return {
    samples: Object.entries(samples)
      .filter(([, count]) => count > 0)
      .map((entry) => entry.join('=')),
    reference: String(reference),
    ...(segsites === null ? { theta } : { segsites }),
    ...(rho > 0 && { rho }),
    length,
    replicates,
    trees,
    seed: seed ?? undefined,
  };
}

/** Shows the run now and then as it grows, and at its end, however that comes. With `writes`, it gives the output too. */
export async function* simulateRun(
  { model, settings }: Recipe,
  writes: boolean,
  show: (done: Pick<SimulationRun, 'statistics' | 'spectrum'>) => void,
  task: Task,
): AsyncGenerator<Uint8Array> {
  const output = checkOutput(outputOf(model, optionsOf(settings), writes ? settings.format : 'ms'));
  const [lists, spectrum] = [RUN_STATISTICS.map((): number[] => []), [] as number[]];
  let shownAt = 0;
  const showNow = (): void => {
    const statistics = Object.fromEntries(RUN_STATISTICS.map((name, at) => [name, [...lists[at]!]]));
    show({
      statistics: statistics as Record<keyof SimulationRun['statistics'], number[]>,
      spectrum: [...spectrum],
    });
    shownAt = performance.now();
  };
  if (writes) yield* headingBytes(output);
  try {
    for await (const batch of runSummaries(output.setup, settings.replicates, writes, task)) {
      for (const [at, name] of RUN_STATISTICS.entries())
        for (const own of batch.statistics)
          lists[at]!.push(name === 'tmrca' ? own.tmrca * 4 * output.about.reference! : own[name]);
      for (const [at, sites] of batch.spectrum.entries()) spectrum[at] = (spectrum[at] ?? 0) + sites;
      if (performance.now() - shownAt > Math.max(LEAST_PAUSE_MS, lists[0]!.length / REPLICATES_A_MS))
        showNow();
      yield batch.text;
    }
  } finally {
    if (spectrum.length > 0) showNow();
  }
}

/** The trees along one replicate, counted from 0, in generations, with their tips coloured by population. */
export async function treesOf(
  { model, settings }: Recipe,
  replicate: number,
  task: Task,
): Promise<Figure & { kind: 'tree' }> {
  const { setup, about } = outputOf(model, { ...optionsOf(settings), trees: true }, 'egps');
  let before = 0;
  const trees = (await runOne(setup, replicate, task)).trees.map(({ sites, newick }) => {
    const [tree, first] = [parseNewick(newick)[0]!, before + 1];
    const lengths = tree.lengths.map((length) => length * 4 * about.reference!);
    return { ...tree, lengths, name: `Sites ${grouped(first)} to ${grouped((before += sites))}` };
  });
  const rows = trees[0]!.labels.filter(Boolean).map((label) => [label, label.replace(/_\d+$/, '')]);
  return {
    kind: 'tree',
    data: { trees, metadata: { columns: ['Sample', 'Population'], rows } },
    view: completeTreeView({ colorTips: 'Population', scale: 'age' }),
  };
}

/** Demes has no logistic epoch, so a model with one is read from the saved view. */
export function analysisOf({ model, settings }: Recipe, stem: string): AnalysisRun {
  const isLogistic = model.demes.some(({ epochs }) => epochs.some(({ shape }) => shape === 'logistic'));
  const trees = settings.trees && (settings.format === 'ms' || settings.format === 'egps');
  return analysisRun(
    simulateAnalysis,
    { model: { name: `${stem}.${isLogistic ? 'egps.json' : 'yaml'}` } },
    { ...optionsOf(settings), trees, to: settings.format },
  );
}

/** Where "Run and save" writes; undefined if the user cancels. Call it straight from a click. */
export function chooseOutput(
  { replicates, samples, theta, segsites, format }: SimulatorView,
  stem: string,
): Promise<Sink | undefined> {
  const cells = Object.values(samples).reduce((sum, count) => sum + count, 0) * (segsites ?? 4 * theta);
  return chooseSink(`${stem}.${SUFFIXES[format]}`, replicates * (format === 'stats' ? 60 : cells));
}
