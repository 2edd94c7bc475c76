import { handOver, serve } from '@egps/runtime/internal/worker';
import { release } from '../release.ts';
import { countBreaks } from './breaks.ts';
import { inflate } from './inflate.ts';
import { findIn, replaceIn } from './matches.ts';
import type { Stretch } from './matches.ts';

function freeing<Given extends Stretch, Result>(job: (stretch: Given) => Result): (stretch: Given) => Result {
  return (stretch) => {
    const result = job(stretch);
    release(stretch.bytes);
    return result;
  };
}

const jobs = {
  count: ({
    bytes,
    ending,
  }: {
    bytes: Uint8Array<ArrayBuffer>;
    ending: Uint8Array;
  }): { breaks: number; spent: Uint8Array } => ({
    breaks: countBreaks(bytes, ending),
    spent: handOver(bytes),
  }),
  inflate,
  findIn: freeing(findIn),
  replaceIn: freeing(replaceIn),
};

export type LargeTextJobs = typeof jobs;
serve(jobs);
