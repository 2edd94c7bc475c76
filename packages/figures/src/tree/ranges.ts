/** Nodes, as the first and the last of each run, in rising order. A clade is one run, since nodes are in preorder. */
export type NodeRanges = readonly (readonly [first: number, last: number])[];

export function isRanges(value: unknown): boolean {
  const isRun = (run: unknown, at: number, runs: number[][]): boolean =>
    Array.isArray(run) &&
    run.length === 2 &&
    run.every(Number.isInteger) &&
    run[0] <= run[1] &&
    run[0] > (runs[at - 1]?.[1] ?? -1);
  return Array.isArray(value) && value.every(isRun);
}

export function rangesWhere(count: number, isIn: (node: number) => unknown): NodeRanges {
  const ranges: [number, number][] = [];
  let run: [number, number] | undefined;
  for (let node = 0; node < count; node++) {
    if (!isIn(node)) run = undefined;
    else if (run) run[1] = node;
    else ranges.push((run = [node, node]));
  }
  return ranges;
}

export function maskOf(ranges: NodeRanges, count: number): Uint8Array {
  const mask = new Uint8Array(count);
  for (const [first, last] of ranges) mask.fill(1, first, last + 1);
  return mask;
}

/** The nodes for which `isIn` holds, given whether they are in each of two sets. */
export function combineRanges(
  a: NodeRanges,
  b: NodeRanges,
  isIn: (inA: boolean, inB: boolean) => boolean,
): NodeRanges {
  const count = 1 + Math.max(a.at(-1)?.[1] ?? -1, b.at(-1)?.[1] ?? -1);
  const [inA, inB] = [maskOf(a, count), maskOf(b, count)];
  return rangesWhere(count, (node) => isIn(inA[node] === 1, inB[node] === 1));
}

export function nodesIn(ranges: NodeRanges, isWanted: (node: number) => boolean = () => true): number[] {
  const nodes: number[] = [];
  for (const [first, last] of ranges)
    for (let node = first; node <= last; node++) if (isWanted(node)) nodes.push(node);
  return nodes;
}

/** Whether any node from `first` to `last` is among them. */
export function hasAny(ranges: NodeRanges, first: number, last: number = first): boolean {
  let [low, high] = [0, ranges.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ranges[middle]![1] < first) low = middle + 1;
    else high = middle;
  }
  return low < ranges.length && ranges[low]![0] <= last;
}
