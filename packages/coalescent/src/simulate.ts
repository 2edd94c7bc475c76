import type { Demography } from '@egps/formats';
import { checkDemography, referenceOf, sampleOf } from '@egps/formats/internal';
import { UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { grouped, resolveOptions } from '@egps/runtime/internal';
import { SIMULATION_OPTIONS } from './options.ts';
import type { SimulationOptions } from './options.ts';
import { phasesOf } from './plan/from-demography.ts';
import { checkMigration, MOST_SAMPLES } from './plan/limits.ts';
import { requireMeeting } from './plan/meeting.ts';
import { sampleCount } from './plan/plan.ts';
import type { Plan } from './plan/plan.ts';
import { runReplicates } from './run.ts';
import { drawSeed } from './seeds.ts';
import type { Replicate } from './simulation.worker.ts';

export interface Simulation {
  plan: Plan;
  reference: number;
  replicates: number;
  trees: boolean;
  seed: number;
}

/** Checks a model and its options, and puts them in the simulator's units. */
export function prepareSimulation(
  model: Demography,
  { samples = [], ...others }: SimulationOptions,
): Simulation {
  const {
    theta,
    segsites,
    rho = 0,
    length = 1,
    reference: given,
    replicates = 1,
    trees = false,
    seed = drawSeed(),
  } = resolveOptions(SIMULATION_OPTIONS, others) as SimulationOptions;
  const names = checkDemography(model).demes.map(({ name }) => name);
  if (theta !== undefined && segsites !== undefined)
    throw new UsageError('Give theta or a number of segregating sites, not both.');
  if (length < 2) throw new UsageError('The locus needs a length of 2 or more.');
  const reference = referenceOf(model, given as string | undefined);
  const texts = Array.isArray(samples)
    ? (samples as string[])
    : Object.entries(samples).map((entry) => entry.join('='));
  const groups = texts.map((text) => sampleOf(model, text)).filter(({ count }) => count > 0);
  const plan: Plan = {
    names,
    phases: phasesOf(
      model,
      reference,
      groups.map(({ generation }) => generation),
    ),
    samples: groups.map(({ name, count, generation }) => ({
      name,
      count,
      population: names.indexOf(name),
      time: generation / (4 * reference),
    })),
    theta,
    segsites,
    rho,
    sites: length,
  };
  if (sampleCount(plan) < 2 || sampleCount(plan) > MOST_SAMPLES)
    throw new UsageError(`Give from 2 to ${grouped(MOST_SAMPLES)} samples, as in ${names.at(-1)}=10.`);
  requireMeeting(plan);
  checkMigration(plan);
  return { plan, reference, replicates, trees, seed };
}

/** Replicates in order, made on all cores. A model or an option that is wrong throws at once. */
export function simulate(
  model: Demography,
  options: SimulationOptions,
  task: Task = {},
): AsyncGenerator<Replicate> {
  const { plan, seed, trees, replicates } = prepareSimulation(model, options);
  return runReplicates(
    { plan, seed, style: { format: 'ms', trees, times: false, digits: 0 } },
    replicates,
    task,
  );
}
