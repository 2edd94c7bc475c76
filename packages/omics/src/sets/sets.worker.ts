import { parseSets } from '@egps/formats/internal';
import type { SetText } from '@egps/formats/internal';
import { serve } from '@egps/runtime/internal/worker';
import type { SetsOptions, SetsReport } from './analysis.ts';
import { overlapSets } from './overlaps.ts';
import { placesOfSets, report } from './report.ts';

const warnings: string[] = [];

const jobs = {
  compare({ texts, options }: { texts: SetText[]; options: SetsOptions }): SetsReport {
    const task = { onWarning: (message: string) => void warnings.push(message) };
    const all = parseSets(texts, options, task);
    const names = all.map(({ name }) => name);
    const sets = options.sets ? placesOfSets(names, options.sets).map((at) => all[at]!) : all;
    return report(overlapSets(sets, options, task), options);
  },

  /** A job of its own, since they may explain why the other failed. */
  warnings: (_input: undefined): string[] => warnings.splice(0),
};

export type SetsJobs = typeof jobs;
serve(jobs);
