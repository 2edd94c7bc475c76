import { readDemes } from '@egps/formats';
import type { ByteSource } from '@egps/formats';
import { UsageError } from '@egps/runtime';
import type { Analysis, OptionDescription, Task } from '@egps/runtime';
import { choicesOf, counted, grouped, withFile } from '@egps/runtime/internal';
import { SIMULATION_OPTIONS } from './options.ts';
import type { SimulationOptions } from './options.ts';
import { checkOutput, headingBytes, outputOf } from './output/output.ts';
import type { Output } from './output/output.ts';
import type { SimulationFormat } from './output/style.ts';
import { parseMs } from './plan/from-ms.ts';
import { checkMigration } from './plan/limits.ts';
import { requireMeeting } from './plan/meeting.ts';
import { runAsText } from './run.ts';
import { drawSeed, oneSeed, threeSeeds } from './seeds.ts';

export interface SimulationReport {
  replicates: number;
  seed: number;
  /** The size that theta and the times refer to, if it is known. */
  reference: number | undefined;
  /** The replicates are simulated as this is read. Each piece is spoilt when the next is asked for. */
  bytes(): AsyncIterable<Uint8Array>;
}

const FORMAT: OptionDescription = {
  type: 'choice',
  label: 'Format',
  help: 'As ms writes it, as the desktop eGPS does, as a VCF with a contig for each replicate, or as a row of statistics for each.',
  choices: choicesOf(['ms', 'egps', 'vcf', 'stats']),
  whenAbsent: 'ms, or vcf for a name that ends so',
};

function reportOf(output: Output, task: Task): SimulationReport {
  const {
    setup,
    about: { replicates, reference },
  } = checkOutput(output);
  async function* bytes(): AsyncGenerator<Uint8Array> {
    yield* headingBytes(output);
    yield* runAsText(setup, replicates, task);
  }
  return { replicates, seed: setup.seed, reference, bytes };
}

const WRITING: Pick<Analysis<never, never, SimulationReport>, 'file' | 'toJson' | 'notes'> = {
  file: {
    bytes: (report) => report.bytes(),
    optionsFor: (name) => (/\.vcf$/i.test(name) ? { to: 'vcf' } : {}),
  },
  toJson: ({ replicates, seed, reference }) => ({ replicates, seed, reference }),
  notes: ({ replicates, seed, reference }) => [
    `Simulated ${counted(replicates, 'replicate')} with the seed ${seed}.${reference ? ` Theta, rho and times refer to N = ${grouped(Math.round(reference))}.` : ''}`,
  ],
};

export const simulateAnalysis: Analysis<
  { model: ByteSource },
  SimulationOptions & { to?: SimulationFormat },
  SimulationReport
> = {
  name: 'simulate',
  title: 'Simulate',
  summary: 'Coalescent samples from a Demes model',
  example:
    'egps simulate model.yaml --samples A=10,B=10 --reference A --theta 5 --replicates 1000 --to stats',
  accepts: ['demography'],
  inputs: {
    model: {
      type: 'file',
      placeholder: 'MODEL',
      label: 'Model',
      help: "A history of populations, as Demes YAML or JSON, or the simulator's saved view.",
    },
  },
  options: { ...SIMULATION_OPTIONS, to: FORMAT },
  async run({ model }, { to: format = 'ms', ...options }, task = {}) {
    const demography = await readDemes(model, task);
    try {
      return reportOf(outputOf(demography, options, format), task);
    } catch (error) {
      throw withFile(error, model.name);
    }
  },
  ...WRITING,
};

export const msAnalysis: Analysis<
  object,
  { command?: string; seed?: number; to?: SimulationFormat },
  SimulationReport
> = {
  name: 'ms',
  title: 'ms',
  summary: "Coalescent samples, by ms's arguments",
  example: 'egps ms 20 1000 -t 5 -I 2 10 10 -ej 0.5 2 1 -r 5 10000',
  accepts: [],
  inputs: {},
  options: {
    command: {
      type: 'text',
      placeholder: 'WORDS',
      label: 'Arguments',
      help: "NSAM, NREPS and any of ms's -t -s -T -L -r -I -n -g -G -m -ma -eN -en -eG -eg -eM -em -ema -ej -es -seeds -p. They may simply follow egps ms.",
    },
    seed: SIMULATION_OPTIONS.seed,
    to: FORMAT,
  },
  async run(_, { command = '', seed: given, to: format = 'ms' }, task = {}) {
    const { plan, replicates, seeds, ...style } = parseMs(command);
    if (seeds && given !== undefined) throw new UsageError('Give -seeds or --seed, not both.');
    requireMeeting(plan);
    checkMigration(plan);
    const seed = seeds ? oneSeed(seeds) : (given ?? drawSeed());
    const flags = command.trim().split(/\s+/).slice(2).join(' ');
    return reportOf(
      {
        setup: { plan, seed, style: { ...style, format } },
        about: { replicates, flags, seeds: seeds ?? threeSeeds(seed), reference: undefined },
      },
      task,
    );
  },
  ...WRITING,
};
