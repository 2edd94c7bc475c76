/** What has to fit beyond the tips. Lengths are pixels. */
export interface Needs {
  /** The size of the tips' labels where a row takes so many pixels; 0 if they are not drawn then. */
  sizeAt(pitch: number): number;
  /** What the longest label takes, with its gap. */
  labels(size: number): number;
  /** Icons, tracks and bars. */
  columns: number;
  /** The longest title of a track. */
  titles: number;
}

export const LABEL_GAP = 5;
export const LARGEST_LABEL = 13;
export const SMALLEST_LABEL = 7;
/** Rows must be this many ems apart. */
export const LEADING = 1.1;

/** Long labels get smaller before they are cut short, but only so far. */
export function sizeWithin(needs: Needs, pitch: number, room: number): number {
  let size = needs.sizeAt(pitch);
  while (size > 9 && size <= LARGEST_LABEL && needs.labels(size) > room) size--;
  return size;
}
