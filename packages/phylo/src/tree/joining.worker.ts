import { serve } from '@egps/runtime/internal/worker';
import { Joiner } from './joiner.ts';
import type { Joins, Report, TreeMethod } from './joins.ts';

const joiner = new Joiner();
let distances: Float64Array;

const jobs = {
  prepare({ tips, method }: { tips: number; method: TreeMethod }): void {
    distances = joiner.start(tips, method);
  },

  load({ offset, values }: { offset: number; values: Float64Array }): void {
    distances.set(values, offset);
  },

  join: (_: undefined, report: Report): Joins => joiner.join(report),
};

export type JoiningJobs = typeof jobs;
serve(jobs);
