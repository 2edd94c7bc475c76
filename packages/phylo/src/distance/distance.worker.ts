import { Kernel, serve } from '@egps/runtime/internal/worker';
import planesKernel from '../generated/planes-kernel.ts';
import { MODELS } from './models.ts';
import type { DistanceModel } from './models.ts';
import type { Planes, PlanesKernel } from './planes.ts';

export interface Rows {
  firstRow: number;
  endRow: number;
}

export interface UndefinedPair {
  /** The places of the two sequences in the alignment; `first` is the lower. */
  first: number;
  second: number;
  reason: 'saturated' | 'no shared sites';
}

/** Consecutive rows of the lower triangle. */
export interface Band extends Rows {
  values: Float64Array<ArrayBuffer>;
  undefinedCount: number;
  /** The first few. */
  undefinedPairs: UndefinedPair[];
}

const PAIRS_NAMED = 5;

let compare: (rows: Rows) => Int32Array;
let model: DistanceModel;

const jobs = {
  prepare(setup: { planes: Planes; model: DistanceModel; largestBand: number }): void {
    const { words, holes, kept, sites, chunks, bits } = setup.planes;
    const kernel = new Kernel<PlanesKernel>(planesKernel);
    const addresses = [words, holes, kept].map((values) => kernel.copyIn(values));
    const counts = kernel.reserve(12 * setup.largestBand);
    model = setup.model;
    compare = ({ firstRow, endRow }) => {
      kernel.exports.compareBand(...addresses, sites, chunks, bits, firstRow, endRow, counts);
      return new Int32Array(kernel.buffer, counts, (3 * (endRow - firstRow) * (endRow + firstRow - 1)) / 2);
    };
  },

  measure(rows: Rows): Band {
    const counts = compare(rows);
    const formula = MODELS[model];
    const band: Band = {
      ...rows,
      values: new Float64Array(counts.length / 3),
      undefinedCount: 0,
      undefinedPairs: [],
    };
    for (let second = rows.firstRow, pair = 0; second < rows.endRow; second++) {
      for (let first = 0; first < second; first++, pair++) {
        const compared = counts[3 * pair]!;
        const distance = formula.distance(compared, counts[3 * pair + 1]!, counts[3 * pair + 2]!);
        const defined = compared > 0 && Number.isFinite(distance);
        band.values[pair] = defined ? distance : NaN;
        if (defined || band.undefinedCount++ >= PAIRS_NAMED) continue;
        band.undefinedPairs.push({ first, second, reason: compared > 0 ? 'saturated' : 'no shared sites' });
      }
    }
    return band;
  },
};

export type DistanceJobs = typeof jobs;
serve(jobs);
