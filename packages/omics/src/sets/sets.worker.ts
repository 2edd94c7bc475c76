import { parseSets } from '@egps/formats/internal';
import type { SetText } from '@egps/formats/internal';
import { UsageError } from '@egps/runtime';
import { serve } from '@egps/runtime/internal/worker';
import type { SetsOptions, SetsReport } from './analysis.ts';
import { overlapSets } from './overlaps.ts';
import { placesOfSets, report } from './report.ts';

const warnings: string[] = [];

const jobs = {
  /** A `UsageError` would not arrive as one, so its message is given back. */
  compare({ texts, options }: { texts: SetText[]; options: SetsOptions }): SetsReport | string {
    const task = { onWarning: (message: string) => void warnings.push(message) };
    const all = parseSets(texts, options, task);
    const names = all.map(({ name }) => name);
    try {
      const sets = options.sets ? placesOfSets(names, options.sets).map((at) => all[at]!) : all;
      return report(overlapSets(sets, options, task), options);
    } catch (error) {
      if (error instanceof UsageError) return error.message;
      throw error;
    }
  },

  /** A job of its own, since they may explain why the other failed. */
  warnings: (_input: undefined): string[] => warnings.splice(0),
};

export type SetsJobs = typeof jobs;
serve(jobs);
