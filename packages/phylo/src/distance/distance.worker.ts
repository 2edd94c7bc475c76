import { serve } from '@egps/runtime/internal/worker';
import { distancesOf, widthOf } from './formula.ts';
import type { Band, Rows } from './formula.ts';
import type { DistanceSettings } from './options.ts';
import { MOST_BAND_ROWS, PairCounter } from './planes.ts';
import type { Planes } from './planes.ts';

const counter = new PairCounter();
let settings: DistanceSettings;

const jobs = {
  prepare(setup: { layers: Planes[]; settings: DistanceSettings; sequences: number }): void {
    settings = setup.settings;
    counter.load(setup.layers, widthOf(settings), MOST_BAND_ROWS * setup.sequences);
  },

  count: (rows: Rows): Rows & { counts: Float64Array } => ({ ...rows, counts: counter.count(rows).slice() }),

  measure: ({ rows, bases }: { rows: Rows; bases: number[] }): Band =>
    distancesOf(counter.count(rows), rows, settings, bases),
};

export type DistanceJobs = typeof jobs;
serve(jobs);
