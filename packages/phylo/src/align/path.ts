/** A path aligns two groups of rows. Each step is a column, and says which of the two it takes a column from. */
export const [FIRST, SECOND, BOTH] = [1, 2, 3] as [1, 2, 3];
export type Side = typeof FIRST | typeof SECOND;

/** The steps at which the columns of one side stand. */
export function stepsOf(path: Uint8Array, side: Side): Int32Array {
  const steps = new Int32Array(path.length);
  let count = 0;
  for (let step = 0; step < path.length; step++) if (path[step]! & side) steps[count++] = step;
  return steps.subarray(0, count);
}

export function samePath(one: Uint8Array, other: Uint8Array): boolean {
  if (one.length !== other.length) return false;
  for (let step = 0; step < one.length; step++) if (one[step] !== other[step]) return false;
  return true;
}
