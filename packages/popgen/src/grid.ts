/**
 * Window k covers the positions k·step + 1 to k·step + window. The starts and ends of all windows cut a
 * contig into segments, two a step, so that a site is added once however many windows overlap it.
 */
export interface Grid {
  window: number;
  step: number;
}

export function segmentOf({ window, step }: Grid, position: number): number {
  const steps = Math.floor((position - 1) / step);
  return 2 * steps + (position - 1 - steps * step < window % step ? 0 : 1);
}

/** The first and the last segment of window k. */
export function segmentsOf({ window, step }: Grid, k: number): [first: number, last: number] {
  return [2 * k, 2 * (k + Math.floor(window / step))];
}

/** The first and the last window that overlap a span of positions. */
export function windowsOver(
  { window, step }: Grid,
  first: number,
  last: number,
): [first: number, last: number] {
  return [Math.max(0, Math.ceil((first - window) / step)), Math.floor((last - 1) / step)];
}
