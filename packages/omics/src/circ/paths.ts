// The ways round a circle. Cut at the BSJ the graph has no cycles, so paths run from the start to the end.
import type { ExonNode, SpliceGraph } from './graph.ts';
import type { Splice } from './reads.ts';

export interface Path {
  exons: ExonNode[];
  /** What lies before each exon, and after the last. */
  joins: Join[];
}

export type Join = Splice | 'bsj' | 'break';

/** A path from the circle's start, as its last step. The step that reaches the circle's end has no exon. */
interface Step {
  exon?: ExonNode | undefined;
  join: Join;
  previous?: Step | undefined;
  /** The logarithm of the share of reads that would come this way, if each fork were chosen on its own. */
  likelihood: number;
}

interface Edge {
  /** Undefined for the circle's end. */
  to: ExonNode | undefined;
  join: Join;
}

/** The paths can be too many to list, so only this many of the likeliest go on from each exon. */
const BEAM = 500;
/** The reads that a way is credited with where none shows it. */
const UNSEEN = 0.5;

/** The ways on from each exon, and under `undefined` from the circle's start. Breaks join the loose ends. */
function edgesOf({ circle, exons, splices }: SpliceGraph): Map<ExonNode | undefined, Edge[]> {
  const startingAt = (position: number, join: Join): Edge[] =>
    exons.filter(({ start }) => start === position).map((to) => ({ to, join }));
  const edges = new Map<ExonNode | undefined, Edge[]>([[undefined, startingAt(circle.start, 'bsj')]]);
  for (const exon of exons) {
    const onward = [...splices.keys()].filter(({ donor }) => donor === exon.end);
    edges.set(
      exon,
      exon.end === circle.end
        ? [{ to: undefined, join: 'bsj' }]
        : onward.flatMap((splice) => startingAt(splice.acceptor, splice)),
    );
  }
  const entered = new Set([...edges.values()].flat().map(({ to }) => to));
  const loose = exons.filter((exon) => !entered.has(exon));
  for (const [from, onward] of edges) {
    if (onward.length > 0) continue;
    const next = exons.find(({ start }) => start > (from?.end ?? 0));
    onward.push(...(next ? startingAt(next.start, 'break') : [{ to: undefined, join: 'break' as const }]));
  }
  for (const to of loose) {
    const last = Math.max(...exons.map(({ end }) => (end < to.start ? end : 0)));
    for (const from of last > 0 ? exons.filter(({ end }) => end === last) : [undefined]) {
      const onward = edges.get(from)!;
      if (!onward.some((edge) => edge.to === to)) onward.push({ to, join: 'break' });
    }
  }
  return edges;
}

function pathOf(last: Step): Path {
  const steps: Step[] = [];
  for (let step: Step | undefined = last; step; step = step.previous) steps.unshift(step);
  return { exons: steps.flatMap(({ exon }) => exon ?? []), joins: steps.map(({ join }) => join) };
}

function likeliest(steps: readonly Step[]): Step[] {
  return steps.toSorted((a, b) => b.likelihood - a.likelihood).slice(0, BEAM);
}

/** The likeliest first. */
function listPaths(graph: SpliceGraph): Path[] {
  const support = (join: Join): number =>
    join === 'bsj'
      ? graph.pairs.length + UNSEEN
      : join === 'break'
        ? UNSEEN
        : graph.splices.get(join)!.length + UNSEEN;
  const edges = edgesOf(graph);
  const arrived = new Map<ExonNode | undefined, Step[]>([...edges.keys()].map((exon) => [exon, []]));
  for (const [from, onward] of edges) {
    const total = [...new Set(onward.map(({ join }) => join))].reduce((sum, join) => sum + support(join), 0);
    const before = from ? likeliest(arrived.get(from)!) : [undefined];
    for (const { to, join } of onward) {
      // Exons that start alike share their reads by the support of their own ends.
      const rivals = onward.filter((edge) => edge.join === join);
      const exit = (edge: Edge): number =>
        [...new Set(edges.get(edge.to)!.map((next) => next.join))].reduce(
          (sum, next) => sum + support(next),
          0,
        );
      const share =
        (support(join) / total) * (exit({ to, join }) / rivals.reduce((sum, edge) => sum + exit(edge), 0));
      for (const previous of before)
        arrived
          .get(to)!
          .push({ exon: to, join, previous, likelihood: (previous?.likelihood ?? 0) + Math.log(share) });
    }
  }
  return likeliest(arrived.get(undefined)!)
    .map(pathOf)
    .filter(({ exons }) => exons.length > 0);
}

export function splicesOf({ joins }: Path): Splice[] {
  return joins.filter((join) => typeof join === 'object');
}

/** A broken path says nothing new if all its exons lie in those of another that has all its splices. */
function isRedundant(path: Path, paths: readonly Path[]): boolean {
  if (!path.joins.includes('break')) return false;
  const splices = splicesOf(path);
  return paths.some(
    (other) =>
      other !== path &&
      other.exons.length > path.exons.length &&
      splices.every((splice) => other.joins.includes(splice)) &&
      path.exons.every((exon) => other.exons.includes(exon)),
  );
}

/**
 * At most `most`: the deepest; then those with a splice of their own or with splices that one merged read shows
 * together; then those that add a splice; then the rest, each by depth.
 * A path is as deep as its least covered exon or splice.
 */
export function choosePaths(graph: SpliceGraph, most: number): Path[] {
  const paths = listPaths(graph).filter((path, _, all) => !isRedundant(path, all));
  const depths = new Map(
    paths.map((path) => [
      path,
      Math.min(
        ...path.exons.map(({ depth }) => depth),
        ...splicesOf(path).map((splice) => graph.splices.get(splice)!.length),
      ),
    ]),
  );
  const [deepest, ...rest] = paths.toSorted((a, b) => depths.get(b)! - depths.get(a)!);
  if (!deepest) return [];
  const chosen = new Set([deepest]);
  const having = (splices: readonly Splice[]): Path[] =>
    [deepest, ...rest].filter(({ joins }) => splices.every((splice) => joins.includes(splice)));
  const favoured = new Set([
    ...[...graph.splices.keys()]
      .map((splice) => having([splice]))
      .flatMap((own) => (own.length === 1 ? own : [])),
    ...graph.merged.flatMap(({ splices }) => (splices.length > 1 ? having(splices).slice(0, 1) : [])),
  ]);
  for (const path of rest) if (favoured.has(path)) chosen.add(path);
  // By depth alone, every mix of the deeper splices would come before the first path with a rarer one.
  const explained = new Set([...chosen].flatMap(splicesOf));
  for (const path of rest) {
    if (splicesOf(path).every((splice) => explained.has(splice))) continue;
    chosen.add(path);
    for (const splice of splicesOf(path)) explained.add(splice);
  }
  for (const path of rest) chosen.add(path);
  return [...chosen].slice(0, most);
}
