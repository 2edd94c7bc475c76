/** The sites from `left` up to `right`, in which a lineage is the `node` that is ancestral to so many samples. */
export interface Segment {
  left: number;
  right: number;
  node: number;
  samples: number;
}

/** In order along the locus, and never empty. */
export type Lineage = Segment[];

/** In the sites from `left` up to `right`, `parent` has these two children, and so many samples below it. */
export interface Fork {
  left: number;
  right: number;
  parent: number;
  first: number;
  second: number;
  samples: number;
}

/** The samples are the nodes from 0. A parent comes after its children. */
export interface Genealogy {
  samples: number;
  times: number[];
  forks: Fork[];
}

/** The parts before a site, and from it on. */
export function cut(lineage: Lineage, site: number): [Lineage, Lineage] {
  const after = lineage.splice(lineage.findIndex(({ right }) => right > site));
  const { left, node, samples } = after[0]!;
  if (left < site) {
    lineage.push({ left, right: site, node, samples });
    after[0]!.left = site;
  }
  return [lineage, after];
}

function append(lineage: Lineage, left: number, right: number, node: number, samples: number): void {
  const last = lineage.at(-1);
  if (last?.right === left && last.node === node && last.samples === samples) last.right = right;
  else lineage.push({ left, right, node, samples });
}

/** Their common ancestor, without the sites in which it is that of all the samples. Both are used up. */
export function merge(a: Lineage, b: Lineage, time: number, genealogy: Genealogy): Lineage {
  const merged: Lineage = [];
  let parent = -1;
  let inA = 0;
  let inB = 0;
  while (inA < a.length && inB < b.length) {
    const x = a[inA]!;
    const y = b[inB]!;
    if (x.left === y.left) {
      const { left } = x;
      const right = Math.min(x.right, y.right);
      const samples = x.samples + y.samples;
      if (parent < 0) parent = genealogy.times.push(time) - 1;
      const last = genealogy.forks.at(-1);
      if (
        last?.parent === parent &&
        last.right === left &&
        last.first === x.node &&
        last.second === y.node &&
        last.samples === samples
      )
        last.right = right;
      else genealogy.forks.push({ left, right, parent, first: x.node, second: y.node, samples });
      if (samples < genealogy.samples) append(merged, left, right, parent, samples);
      x.left = y.left = right;
    } else {
      const early = x.left < y.left ? x : y;
      const right = Math.min(early.right, Math.max(x.left, y.left));
      append(merged, early.left, right, early.node, early.samples);
      early.left = right;
    }
    if (x.left === x.right) inA++;
    if (y.left === y.right) inB++;
  }
  for (; inA < a.length; inA++) merged.push(a[inA]!);
  for (; inB < b.length; inB++) merged.push(b[inB]!);
  return merged;
}
