/**
 * Window k covers the positions k·step + 1 to k·step + window. The starts and ends of all windows cut a
 * contig into segments, two a step, so that a site is added once however many windows overlap it.
 */
export interface Grid {
  window: number;
  step: number;
}

/** The last position of the segment that holds this one. */
export function segmentEnd({ window, step }: Grid, position: number): number {
  const before = Math.floor((position - 1) / step) * step;
  return before + (position - before <= window % step ? window % step : step);
}

/** The first window that ends at or after a position. */
export function firstWindowReaching({ window, step }: Grid, position: number): number {
  return Math.max(0, Math.ceil((position - window) / step));
}

/** The last window that starts at or before a position. */
export function lastWindowFrom({ step }: Grid, position: number): number {
  return Math.floor((position - 1) / step);
}
