import type { SimulatorData, SimulatorView } from '@egps/figures';
import { completeSimulatorView } from '@egps/figures/internal';
import { readDemes } from '@egps/formats';
import type { ByteSource, Demography } from '@egps/formats';
import type { Task } from '@egps/runtime';
import { readIfSaved } from '../core/saved.ts';
import { usualSamples } from './editor.ts';

/** Of a Demes file or a saved view. */
export async function readModel(
  source: ByteSource,
  task: Task,
): Promise<{ data: SimulatorData; view?: SimulatorView }> {
  return (
    (await readIfSaved('simulator', source, task)) ?? {
      data: { model: await readDemes(source, task), runs: [] },
    }
  );
}

/** Settings that name a population which the model lacks go back to their defaults, unless they are the host's attributes. */
export function viewFor(model: Demography, view: SimulatorView, host: Element): SimulatorView {
  const [{ samples, reference }, names] = [view, new Set(model.demes.map(({ name }) => name))];
  const isFit = (key: string, used: string[]): boolean =>
    host.hasAttribute(key) || (used.length > 0 && used.every((name) => names.has(name)));
  return {
    ...view,
    samples: isFit('samples', Object.keys(samples)) ? samples : usualSamples(model),
    reference:
      typeof reference === 'number' || isFit('reference', [reference])
        ? reference
        : completeSimulatorView().reference,
  };
}
