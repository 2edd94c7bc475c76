import type { SimulatorView } from '@egps/figures';
import type { Deme, Demography, Epoch } from '@egps/formats';
import { UsageError } from '@egps/runtime';
import { listed } from '@egps/runtime/internal';

interface Preset {
  label: string;
  model: Demography;
  view: Pick<SimulatorView, 'samples' | 'reference'>;
}

const constant = (size: number, endTime: number = 0): Epoch => ({
  endTime,
  startSize: size,
  endSize: size,
  shape: 'constant',
});
const growing = (startSize: number, endSize: number): Epoch => ({
  endTime: 0,
  startSize,
  endSize,
  shape: 'exponential',
});
const root = (name: string, ...epochs: Epoch[]): Deme => ({
  name,
  startTime: Infinity,
  ancestors: [],
  proportions: [],
  epochs,
});
const child = (name: string, of: string, startTime: number, ...epochs: Epoch[]): Deme => ({
  name,
  startTime,
  ancestors: [of],
  proportions: [1],
  epochs,
});

export const PRESETS = {
  bottleneck: {
    label: 'Bottleneck',
    model: {
      demes: [root('Pop1', constant(10_000, 3000), constant(1000, 2000), constant(10_000))],
      migrations: [],
      pulses: [],
    },
    view: { samples: { Pop1: 20 }, reference: 10_000 },
  },
  expansion: {
    label: 'Expansion',
    model: {
      demes: [root('Pop1', constant(10_000, 8000), growing(10_000, 200_000))],
      migrations: [],
      pulses: [],
    },
    view: { samples: { Pop1: 20 }, reference: 10_000 },
  },
  'isolation-with-migration': {
    label: 'Isolation with migration',
    model: {
      demes: [
        root('Ancestor', constant(10_000, 20_000)),
        child('Pop1', 'Ancestor', 20_000, constant(12_000)),
        child('Pop2', 'Ancestor', 20_000, constant(5000)),
      ],
      migrations: [
        { source: 'Pop1', dest: 'Pop2', rate: 5e-5, startTime: 20_000, endTime: 0 },
        { source: 'Pop2', dest: 'Pop1', rate: 1e-5, startTime: 20_000, endTime: 0 },
      ],
      pulses: [],
    },
    view: { samples: { Pop1: 10, Pop2: 10 }, reference: 10_000 },
  },
  'three-populations': {
    label: 'Three populations',
    model: {
      demes: [
        root('Pop1', constant(10_000, 9000), constant(15_000)),
        child('Pop2', 'Pop1', 5000, constant(2000, 2000), growing(2000, 25_000)),
        child('Pop3', 'Pop2', 2000, growing(1000, 20_000)),
      ],
      migrations: [],
      pulses: [],
    },
    view: { samples: { Pop1: 10, Pop2: 10, Pop3: 10 }, reference: 10_000 },
  },
} satisfies Record<string, Preset>;

export type PresetName = keyof typeof PRESETS;

export function presetNamed(name: string): (typeof PRESETS)[PresetName] {
  if (Object.hasOwn(PRESETS, name)) return PRESETS[name as PresetName];
  throw new UsageError(`The preset must be one of ${listed(Object.keys(PRESETS))}.`);
}
