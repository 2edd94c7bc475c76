// What a simulation writes, besides its replicates.
import type { Demography } from '@egps/formats';
import { UsageError } from '@egps/runtime';
import type { SimulationOptions } from '../options.ts';
import { threeSeeds } from '../seeds.ts';
import { prepareSimulation } from '../simulate.ts';
import type { Setup } from '../simulation.worker.ts';
import { headingOf } from './heading.ts';
import type { About } from './heading.ts';
import type { SimulationFormat } from './style.ts';

export interface Output {
  setup: Setup;
  about: About;
}

export function outputOf(model: Demography, options: SimulationOptions, format: SimulationFormat): Output {
  const { plan, seed, trees, replicates, reference } = prepareSimulation(model, options);
  const { theta, segsites, rho, sites } = plan;
  if ((theta ?? segsites) === undefined && !trees)
    throw new UsageError('Give --theta, --segsites or --trees, or there is nothing to write.');
  const flags = [
    theta !== undefined && `-t ${theta}`,
    segsites !== undefined && `-s ${segsites}`,
    rho > 0 && `-r ${rho} ${sites}`,
    trees && '-T',
  ]
    .filter(Boolean)
    .join(' ');
  return {
    setup: { plan, seed, style: { format, trees, times: false, digits: 7 } },
    about: { replicates, flags, seeds: threeSeeds(seed), reference },
  };
}

export function checkOutput(output: Output): Output {
  const { trees, times, format } = output.setup.style;
  if ((trees || times) && (format === 'vcf' || format === 'stats'))
    throw new UsageError('Trees and their times are written only in the formats ms and egps.');
  return output;
}

export function* headingBytes({ setup: { plan, style }, about }: Output): Generator<Uint8Array> {
  let heading = '';
  for (const line of headingOf(plan, style.format, about)) {
    if ((heading += line).length < 1 << 16) continue;
    yield new TextEncoder().encode(heading);
    heading = '';
  }
  yield new TextEncoder().encode(heading);
}
