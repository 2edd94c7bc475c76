import { serve } from '@egps/runtime/internal/worker';
import { release } from '../release.ts';
import { countBreaks } from './breaks.ts';
import { inflate } from './inflate.ts';
import { findIn, replaceIn } from './matches.ts';

const jobs = {
  count({ bytes, ending }: { bytes: Uint8Array; ending: Uint8Array }): number {
    const count = countBreaks(bytes, ending);
    release(bytes);
    return count;
  },
  inflate,
  findIn,
  replaceIn,
};

export type LargeTextJobs = typeof jobs;
serve(jobs);
