import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { quoted, withFile } from '@egps/runtime/internal';
import { detectFormat, requireFormat } from '../detect.ts';
import type { ByteSource } from '../source/byte-source.ts';
import { readText } from '../text/lines.ts';
import { withoutTitle } from '../text/title.ts';
import { inPieces, PIECES } from './demography.ts';
import type { Deme, Demography, Epoch } from './demography.ts';
import { faultsOf } from './faults.ts';
import { resolveDemes } from './resolve.ts';
import type { ResolvedDemes } from './resolve.ts';
import { readSavedModel } from './saved-model.ts';

/** A field, or one of YAML's own marks. */
const MODEL_START = /^\s*(["']?[a-z_]+["']?\s*:|[{%-])/;

function inFile<Result>({ name: file }: ByteSource, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw withFile(error, file);
  }
}

export async function readResolvedDemes(source: ByteSource, task: Task = {}): Promise<ResolvedDemes> {
  await requireFormat(source, 'demes', task);
  const text = withoutTitle(await readText(source, task), MODEL_START, source.name, task);
  const given = (await import('./yaml.ts')).parseYaml(text, source.name);
  return inFile(source, () => resolveDemes(given));
}

export function checkDemography(model: Demography): Demography {
  const [fault] = faultsOf(model);
  if (fault) throw new InputError(`in ${fault.place}, ${fault.problem}`);
  return model;
}

function demographyOf({ generation_time: unit, demes, migrations, pulses }: ResolvedDemes): Demography {
  for (const { name, epochs } of demes) {
    const refused = (['selfing', 'cloning'] as const).filter((kind) =>
      epochs.some((epoch) => epoch[`${kind}_rate`] !== 0),
    );
    if (refused.length > 0)
      throw new InputError(
        `the deme ${quoted(name)} has ${refused.join(' and ')}, which cannot be simulated`,
        { remedy: `Leave ${refused.map((kind) => `${kind}_rate`).join(' and ')} out` },
      );
  }
  return checkDemography({
    demes: demes.map(({ name, start_time, ancestors, proportions, epochs }) => ({
      name,
      startTime: start_time / unit,
      ancestors,
      proportions,
      epochs: epochs.map((epoch) => ({
        endTime: epoch.end_time / unit,
        startSize: epoch.start_size,
        endSize: epoch.end_size,
        shape: epoch.size_function as Epoch['shape'],
      })),
    })),
    migrations: migrations.map(({ start_time, end_time, ...others }) => ({
      ...others,
      startTime: start_time / unit,
      endTime: end_time / unit,
    })),
    pulses: pulses.map((pulse) => ({ ...pulse, time: pulse.time / unit })),
  });
}

/** Reads Demes, as YAML or JSON, with its times in generations. Selfing and cloning are refused. A simulator's saved view gives its model. */
export async function readDemes(source: ByteSource, task: Task = {}): Promise<Demography> {
  if ((await detectFormat(source, task)).format === 'saved-view') {
    const model = await readSavedModel(source, task);
    return inFile(source, () => checkDemography(model));
  }
  const resolved = await readResolvedDemes(source, task);
  return inFile(source, () => demographyOf(resolved));
}

function piecesOf(deme: Deme, at: number, { onWarning }: Task): Epoch[] {
  const epoch = deme.epochs[at]!;
  const { startSize, endSize, shape } = epoch;
  if (startSize === endSize) return [{ ...epoch, shape: 'constant' }];
  if (shape !== 'logistic') return [epoch];
  onWarning?.(
    `Demes has no logistic growth, so epoch ${at + 1} of ${quoted(deme.name)} is written as ${PIECES} exponential pieces.`,
  );
  return inPieces(deme, at);
}

/** Demes YAML, in generations. A logistic epoch becomes short pieces, with a warning. */
export async function writeDemes(model: Demography, task: Task = {}): Promise<string> {
  const { demes, migrations, pulses } = checkDemography(model);
  return (await import('./yaml.ts')).yamlOf({
    time_units: 'generations',
    demes: demes.map((deme) => ({
      name: deme.name,
      ...(deme.ancestors.length > 0 && {
        ancestors: deme.ancestors,
        proportions: deme.proportions,
        start_time: deme.startTime,
      }),
      epochs: deme.epochs
        .flatMap((_, at) => piecesOf(deme, at, task))
        .map(({ endTime, startSize, endSize, shape }) => ({
          end_time: endTime,
          start_size: startSize,
          ...(shape !== 'constant' && { end_size: endSize, size_function: shape }),
        })),
    })),
    ...(migrations.length > 0 && {
      migrations: migrations.map(({ source, dest, rate, startTime, endTime }) => ({
        source,
        dest,
        rate,
        start_time: startTime,
        end_time: endTime,
      })),
    }),
    ...(pulses.length > 0 && {
      pulses: pulses.map(({ sources, dest, proportions, time }) => ({ sources, dest, proportions, time })),
    }),
  });
}
