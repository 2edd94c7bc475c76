import { UsageError } from '@egps/runtime';
import { grouped, listed, parseSize, quoted } from '@egps/runtime/internal';

/** From 1, with both ends included. `end` is Infinity for "to the end". */
export interface Region {
  contig: string;
  start: number;
  end: number;
}

/**
 * Reads `chr1`, `chr1:1,000-2,000`, `chr1:1.5Mb-2Mb`, `chr1:500-`, or `chr1:500` (one base).
 * `isContig` recognises a name that itself looks like a range.
 */
export function parseRegion(given: string, isContig: (name: string) => boolean = () => false): Region {
  const text = given.trim();
  const [, contig, from, dash, to] =
    /^(.+?)\s*[:\s]\s*(\d[^:]*?)\s*(?:(-|–|\.\.)\s*([^:]*))?$/.exec(text) ?? [];
  if (text !== '' && (isContig(text) || !/[:\s]/.test(text)))
    return { contig: text, start: 1, end: Infinity };
  const start = from === '0' ? 1 : parseSize(from ?? '');
  const end = dash ? (to ? parseSize(to) : Infinity) : start;
  if (!contig || start === undefined || end === undefined) {
    throw new UsageError(
      `${quoted(text)} is not a region. Write it like chr1:10,000-20,000, or give a contig's name.`,
    );
  }
  if (end < start) throw new UsageError(`The region ${quoted(text)} ends before it starts.`);
  return { contig, start, end };
}

export function formatRegion({ contig, start, end }: Region): string {
  if (end === Infinity) return start === 1 ? contig : `${contig}:${grouped(start)}-`;
  return `${contig}:${grouped(start)}-${grouped(end)}`;
}

/** The same for `chr1`, `Chr01` and `1`, and for `chrM` and `MT`. */
export function contigKey(name: string): string {
  const bare = name.toLowerCase().replace(/^(chromosome|chrom|chr|ch)[_.-]?(?=.)/, '');
  return bare === 'mt' ? 'm' : bare.replace(/^0+(?=\d)/, '');
}

/** What to tell someone who asked for a contig that is not among `known`. */
export function contigRemedy(name: string, known: Iterable<string>): string {
  const names = [...known];
  const likely = names.find((other) => contigKey(other) === contigKey(name));
  if (likely) return `It is probably called ${quoted(likely)} there`;
  return names.length > 0 ? `It has ${listed(names)}` : 'It has no records';
}
