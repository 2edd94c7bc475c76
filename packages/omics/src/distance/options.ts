import type { OptionDescription } from '@egps/runtime';
import { choicesOf } from '@egps/runtime/internal';
import type { Metric } from './metrics.ts';

export type Backend = 'cpu' | 'webgpu' | 'webgl2';

export interface RowDistanceOptions {
  /** Default: `euclidean`. */
  metric?: Metric | undefined;
  /** `gpu` is WebGPU, or else WebGL2. Default: `auto`, which takes a hardware GPU for a large job. */
  backend?: Backend | 'gpu' | 'auto' | undefined;
}

export const METRIC_LABELS: Record<Metric, string> = {
  euclidean: 'Euclidean',
  manhattan: 'Manhattan',
  pearson: 'Pearson',
  spearman: 'Spearman',
  cosine: 'Cosine',
  dot: 'Average dot product',
};

export const BACKEND_LABELS: Record<Backend, string> = {
  cpu: 'CPU',
  webgpu: 'GPU (WebGPU)',
  webgl2: 'GPU (WebGL2)',
};

export const ROW_DISTANCE_OPTIONS: Record<keyof RowDistanceOptions, OptionDescription> = {
  metric: {
    type: 'choice',
    label: 'Distance',
    help: 'Pearson, Spearman and cosine are one minus the coefficient. Only the values that both have are compared.',
    choices: choicesOf(METRIC_LABELS),
    default: 'euclidean',
  },
  backend: {
    type: 'choice',
    label: 'Compute on',
    help: 'A GPU needs a browser, and works in single precision. Auto takes one if it is hardware and the job is large.',
    choices: choicesOf({ auto: 'Automatic', gpu: 'GPU', ...BACKEND_LABELS }),
    default: 'auto',
  },
};
