import type { Alignment } from '@egps/formats';
import { rowStart } from '@egps/formats/internal/worker';
import { Random, serve } from '@egps/runtime/internal/worker';
import { countBases, takeColumns } from '../distance/columns.ts';
import { distancesOf, needsBases, widthOf } from '../distance/formula.ts';
import type { DistanceSettings } from '../distance/options.ts';
import { bandsOf, MOST_BAND_ROWS, PairCounter } from '../distance/planes.ts';
import { Joiner } from '../tree/joiner.ts';
import type { Joins, TreeMethod } from '../tree/joins.ts';

const counter = new PairCounter();
const joiner = new Joiner();
const goOn = (): void => undefined;
let alignment: Alignment;
let settings: DistanceSettings;

/** Each replicate has its own stream of the seed, so it is the same on any worker. Says whether all pairs are defined. */
async function measureInto(values: Float64Array, replicate: number): Promise<boolean> {
  const random = new Random(settings.seed!, replicate);
  const drawn = Uint32Array.from({ length: alignment.columns }, () => random.below(alignment.columns)).sort();
  const resampled = await takeColumns(alignment, drawn, goOn);
  const bases = [0, 0, 0, 0];
  if (needsBases(settings)) await countBases(resampled, settings, bases, goOn);
  const layers = await counter.encode(resampled, settings, goOn);
  const count = alignment.names.length;
  counter.load(layers, widthOf(settings), MOST_BAND_ROWS * count);
  let isDefined = true;
  for (const rows of bandsOf(layers, count)) {
    const band = distancesOf(counter.count(rows), rows, settings, bases);
    values.set(band.values, rowStart(rows.firstRow));
    isDefined &&= band.undefinedCount === 0;
  }
  return isDefined;
}

const jobs = {
  prepare(setup: { alignment: Alignment; settings: DistanceSettings }): void {
    ({ alignment, settings } = setup);
  },

  async matrix(replicate: number): Promise<Float64Array> {
    const values = new Float64Array(rowStart(alignment.names.length));
    await measureInto(values, replicate);
    return values;
  },

  async tree({ replicate, method }: { replicate: number; method: TreeMethod }): Promise<Joins | undefined> {
    return (await measureInto(joiner.start(alignment.names.length, method), replicate))
      ? joiner.join(goOn)
      : undefined;
  },
};

export type BootstrapJobs = typeof jobs;
serve(jobs);
