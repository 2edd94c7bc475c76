import { nextBreak, previousBreak } from './breaks.ts';
import type { LargeText } from './large-text.ts';

/** A line, or part of a long one. */
export interface Segment {
  start: number;
  /** Before the line end. */
  end: number;
  /** Where the next starts, which within a line is `end`. Undefined for the last. */
  next: number | undefined;
  text: string;
  startsLine: boolean;
}

/**
 * The segment that has this offset. A line is folded at each multiple of the fold's length that has no line break
 * within that length before it, so that a look at the bytes nearby finds the same segments from anywhere.
 */
export async function segmentAt(text: LargeText, offset: number): Promise<Segment> {
  const { ending, size, codec } = text;
  const { fold } = text.workspace.limits;
  const cell = Math.floor(offset / fold);
  const first = Math.max(0, (cell - 1) * fold);
  const bytes = await text.read(first, (cell + 2) * fold);
  const [before, after] = [
    previousBreak(bytes, ending, offset - first),
    nextBreak(bytes, ending, offset - first),
  ];
  let start = before < 0 ? 0 : first + before + ending.length;
  let next = after < 0 ? undefined : first + after + ending.length;
  let [startsLine, isFolded] = [true, false];
  for (let edge = Math.max(1, cell) * fold; edge <= (cell + 2) * fold && !isFolded; edge += fold) {
    if (edge > (after < 0 ? size : first + after)) break;
    if (before >= 0 && first + before >= edge - fold) continue;
    const at = await text.boundary(edge);
    if (at <= offset) [start, startsLine] = [at, false];
    else [next, isFolded] = [at, true];
  }
  const whole = await text.string(start, next ?? size);
  const ends = isFolded || next === undefined ? 0 : whole.endsWith('\r\n') ? 2 : 1;
  return {
    start,
    end: (next ?? size) - ends * codec.unit,
    next,
    text: whole.slice(0, whole.length - ends),
    startsLine,
  };
}
