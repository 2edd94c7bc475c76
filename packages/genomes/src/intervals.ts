import type { Intervals } from '@egps/formats';

export function lengthOf(intervals: Intervals): number {
  return intervals.reduce((sum, edge, at) => (at % 2 ? sum + edge + 1 : sum - edge), 0);
}
