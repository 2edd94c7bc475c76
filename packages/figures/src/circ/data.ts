import type { CircRna, InsertLengths } from '@egps/formats';
import { UsageError } from '@egps/runtime';
import { quoted } from '@egps/runtime/internal';
import { among, isIndex, isRecord, isText, listOf, recordOf } from '../checks.ts';
import type { Test } from '../checks.ts';

export interface CircData {
  circles: readonly CircRna[];
  /** Without it there are no rings. */
  library?: InsertLengths | undefined;
  /** The BSJ reads of the file's other circRNAs, which the percentages of the filters count too. */
  otherReads?: readonly number[] | undefined;
}

const PACKED = ['depth', 'segments', 'splices', 'merged'] as const;
/** Far beyond any real count. It bounds what a damaged file can make us allocate. */
const MOST_READS = 1e7;

const isCount: Test = (value) => isIndex(value) && (value as number) < 2 ** 32;
const isCounts: Test = (value) => value instanceof Uint32Array || listOf(isCount)(value);
const isTriples: Test = (value) =>
  isCounts(value) &&
  (value as number[]).length % 3 === 0 &&
  (value as number[]).every((each, at, all) =>
    at % 3 === 0 ? each < 2 * MOST_READS : at % 3 === 1 || each >= all[at - 1]!,
  );
const isRising: Test = (value) => (value as CircRna).start <= (value as CircRna).end;
const RANGE = { start: isCount, end: isCount };

function rangeOf(required: Record<string, Test>, optional?: Record<string, Test>): Test {
  return (value) => recordOf({ ...RANGE, ...required }, optional)(value) && isRising(value);
}

const isCircle = rangeOf(
  {
    id: isText,
    contig: isText,
    reads: (value) => isIndex(value) && (value as number) < MOST_READS,
    annotated: listOf(rangeOf({})),
    predicted: listOf(rangeOf({ kind: among(['exon', 'icf', 'intron-retention']) })),
    depth: isCounts,
    segments: isTriples,
    splices: isTriples,
    merged: isTriples,
  },
  { gene: isText, strand: among(['+', '-']) },
);

function isLibrary(value: unknown): value is InsertLengths {
  const isPositives = listOf((each) => isCount(each) && each !== 0);
  if (!recordOf({ lengths: isPositives, counts: isPositives })(value)) return false;
  const { lengths, counts } = value as InsertLengths;
  return lengths.length === counts.length && lengths.every((length, at) => length > (lengths[at - 1] ?? 0));
}

/** Checks a saved view's data, or a model from a page. */
export function unpackCircData(data: unknown): CircData {
  const { circles, library, otherReads = [] } = isRecord(data) ? data : {};
  if (!Array.isArray(circles)) throw new UsageError('The data need a list of "circles".');
  if (library !== undefined && !isLibrary(library))
    throw new UsageError('The "library" needs rising "lengths", and as many "counts".');
  if (!listOf(isCount)(otherReads)) throw new UsageError('"otherReads" must be whole numbers.');
  return {
    circles: circles.map((circle: CircRna, at) => {
      if (!isCircle(circle))
        throw new UsageError(
          `The circRNA ${isText(circle?.id) ? quoted(circle.id) : at + 1} has a field that is missing or wrong.`,
        );
      return { ...circle, ...Object.fromEntries(PACKED.map((key) => [key, Uint32Array.from(circle[key])])) };
    }),
    library,
    otherReads: otherReads as number[],
  };
}

/** Of the circRNAs that are not `held`, only the counts stay. */
export function packCircData(
  { circles, library, otherReads = [] }: CircData,
  held: ReadonlySet<CircRna>,
): unknown {
  return {
    circles: circles
      .filter((circle) => held.has(circle))
      .map((circle) => ({ ...circle, ...Object.fromEntries(PACKED.map((key) => [key, [...circle[key]]])) })),
    library,
    otherReads: [...otherReads, ...circles.flatMap((circle) => (held.has(circle) ? [] : [circle.reads]))],
  };
}
