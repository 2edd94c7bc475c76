import type { Region } from '@egps/formats';
import { contigKey } from '@egps/formats/internal';
import type { Task } from '@egps/runtime';
import { listed } from '@egps/runtime/internal';
import type { Piece } from './overlaps.ts';

interface Span {
  start: number;
  end: number;
  set: number;
}

type Stretch = [start: number, end: number, sets: number[]];

const rising = (a: number, b: number): number => a - b;

/** Spans that share a base are joined, also through others. Those that only touch are not. */
function* merged(spans: Span[]): Generator<Stretch> {
  spans.sort((a, b) => a.start - b.start);
  for (let at = 0; at < spans.length;) {
    const [{ start }, sets] = [spans[at]!, new Set<number>()];
    let end = start;
    for (; at < spans.length && spans[at]!.start <= end; at++) {
      end = Math.max(end, spans[at]!.end);
      sets.add(spans[at]!.set);
    }
    yield [start, end, [...sets].sort(rising)];
  }
}

/** The longest stretches whose bases are all in the same sets. */
function* stretches(spans: readonly Span[]): Generator<Stretch> {
  const edges = spans
    .flatMap(({ start, end, set }) => [
      { position: start, set, step: 1 },
      { position: end + 1, set, step: -1 },
    ])
    .sort((a, b) => a.position - b.position);
  const depths = new Map<number, number>();
  let [from, held] = [0, [] as number[]];
  for (const [at, { position, set, step }] of edges.entries()) {
    const depth = (depths.get(set) ?? 0) + step;
    if (depth === 0) depths.delete(set);
    else depths.set(set, depth);
    if (edges[at + 1]?.position === position) continue;
    if (held.length === depths.size && held.every((each) => depths.has(each))) continue;
    if (held.length > 0) yield [from, position - 1, held];
    [from, held] = [position, [...depths.keys()].sort(rising)];
  }
}

/** `chr1` and `1` are one contig. */
export function* regionPieces(
  sets: readonly (readonly Region[])[],
  inBases: boolean,
  task: Task,
): Generator<Piece> {
  const byName = new Map<string, Span[]>();
  for (const [set, regions] of sets.entries()) {
    for (const { contig, start, end } of regions) {
      if (!byName.has(contig)) byName.set(contig, []);
      byName.get(contig)!.push({ start, end, set });
    }
  }
  const spellings = new Map<string, string[]>();
  for (const name of [...byName.keys()].sort().reverse())
    spellings.set(contigKey(name), [...(spellings.get(contigKey(name)) ?? []), name]);
  const { compare } = new Intl.Collator('en', { numeric: true });
  const contigs = [...spellings].sort(([a], [b]) => compare(a, b)).map(([, names]) => names);
  const varied = contigs.find((names) => names.length > 1);
  if (varied)
    task.onWarning?.(`Contigs that are spelt in several ways, such as ${listed(varied)}, are taken for one.`);
  for (const names of contigs) {
    const spans = names.flatMap((name) => byName.get(name)!);
    for (const [start, end, holders] of inBases ? stretches(spans) : merged(spans))
      yield [{ contig: names[0]!, start, end }, holders];
  }
}
