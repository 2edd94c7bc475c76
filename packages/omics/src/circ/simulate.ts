// Simulated CIRI-AS output, for tests, benchmarks and the workbench's example. It works base by base, and
// shares no code with the reconstruction that it checks.
import type { Random } from '@egps/runtime';

type Range = readonly [start: number, end: number];

export interface SimulatedCircle {
  contig: string;
  /** Each has exons in genomic order, with the same first start and last end, and its BSJ read pairs. */
  isoforms: readonly { exons: readonly Range[]; reads: number }[];
}

const [READ, ANCHOR, INSERT, INSERT_SD] = [100, 19, 280, 50];

function drawInsert(random: Random): number {
  return Math.max(READ, Math.round(INSERT + INSERT_SD * random.normal()));
}

/** The stretches of consecutive positions, in the order read. A short one at either end is clipped. */
function align(positions: readonly number[]): Range[] {
  const segments: [number, number][] = [];
  for (const position of positions) {
    if (segments.at(-1)?.[1] === position - 1) segments.at(-1)![1] = position;
    else segments.push([position, position]);
  }
  return segments.filter(
    ([start, end], at) => end - start + 1 >= ANCHOR || (at > 0 && at < segments.length - 1),
  );
}

function junctionsOf(segments: readonly Range[]): Range[] {
  return segments.slice(1).map(([start], at) => [segments[at]![1], start]);
}

function simulateLine({ contig, isoforms }: SimulatedCircle, random: Random): string {
  const exons = isoforms.flatMap((isoform) => isoform.exons);
  const [start, end] = [exons[0]![0], exons.at(-1)![1]];
  const depth = new Uint32Array(end - start + 1);
  const groups = new Map<string, string[]>();
  let serial = 0;
  for (const isoform of isoforms) {
    const circle = isoform.exons.flatMap(([from, to]) =>
      Array.from({ length: to - from + 1 }, (_, at) => from + at),
    );
    const mateFrom = (first: number): Range[] =>
      align(Array.from({ length: READ }, (_, at) => circle[(first + at) % circle.length]!));
    for (let found = 0; found < isoform.reads;) {
      const first = random.below(circle.length);
      const mates = [mateFrom(first + drawInsert(random) - READ), mateFrom(first)];
      for (const [from, to] of mates.flat()) for (let at = from; at <= to; at++) depth[at - start]!++;
      const junctions = mates.flatMap(junctionsOf);
      if (junctions.every(([left, right]) => left < right)) continue;
      found++;
      const text = `r${++serial}${mates.map((mate) => `(${mate.map(([from, to]) => `${from}-${to}!60|`).join('')})`).join('')}`;
      const splices = junctions.filter(([left, right]) => left < right).map((splice) => splice.join(':'));
      for (const key of new Set(splices.length > 0 ? splices : ['NULL']))
        (groups.get(key) ?? groups.set(key, []).get(key)!).push(text);
    }
  }
  const keys = [...groups.keys()].toSorted();
  const isSeen = ([from, to]: Range): boolean =>
    (from === start || keys.some((key) => key.endsWith(`:${from}`))) &&
    (to === end || keys.some((key) => key.startsWith(`${to}:`)));
  const listed = (ranges: readonly Range[]): string =>
    [...new Set(ranges.map((range) => `${range.join(':')},`))].join('') || 'n/a';
  const reads = keys.map((key) => `<${key}::${groups.get(key)!.join('')}>`).join('');
  return [
    `${contig}:${start}|${end}`,
    contig,
    start,
    end,
    listed(exons),
    listed(exons.filter(isSeen)),
    `${depth.join(',')},`,
    reads,
  ].join('\t');
}

/** The texts of a `_jav.list` and its `_library_length.list`: 2 × 100 bases, with inserts of 280 ± 50. */
export function simulateCiri(
  circles: readonly SimulatedCircle[],
  random: Random,
): { list: string; library: string } {
  const header =
    'circRNA_id chr start end known_linear_exon predicted_cirexon sequencing_depth junction_read_mapping';
  return {
    list: [header.replaceAll(' ', '\t'), ...circles.map((circle) => simulateLine(circle, random)), ''].join(
      '\n',
    ),
    library: Array.from({ length: 2000 }, () => `library_length:\t${drawInsert(random)}\n`).join(''),
  };
}
