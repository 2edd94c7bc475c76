// Matching within one stretch of a text. Offsets are bytes of that stretch.
import { handOver, InputError } from '@egps/runtime/internal/worker';
import { ByteWriter } from '../byte-writer.ts';
import { literalPattern } from '../text/pattern.ts';
import { countBreaks } from './breaks.ts';
import { codecOf, unitsBefore } from './codec.ts';
import { breakOf, encodeAs } from './format.ts';
import type { TextFormat } from './format.ts';

export interface TextQuery {
  text: string;
  isPattern?: boolean;
  matchCase?: boolean;
  wholeWord?: boolean;
}

/** Matches start from `from` and before `to`. The bytes around are what a pattern may look at and run into. */
export interface Stretch {
  bytes: Uint8Array;
  format: TextFormat;
  query: TextQuery;
  /** For a pattern, it may have `$&`, `$1`, `$<name>`, `$$`, `\n`, `\t` and `\\`. */
  replacement: string;
  from: number;
  to: number;
  /** Whether the text ends with these bytes. */
  isLast: boolean;
}

export interface Match {
  start: number;
  end: number;
}

const WORD = String.raw`[\p{L}\p{N}_]`;
const ESCAPES: Record<string, string> = { '\\n': '\n', '\\t': '\t', '\\\\': '\\', $$: '$' };

export function patternOf({ text, isPattern, matchCase, wholeWord }: TextQuery): RegExp {
  const flags = matchCase ? 'gmu' : 'gimu';
  try {
    const pattern = new RegExp(isPattern ? text : literalPattern(text), flags);
    return wholeWord ? new RegExp(`(?<!${WORD})(?:${pattern.source})(?!${WORD})`, flags) : pattern;
  } catch (error) {
    throw new InputError(
      `The pattern is not valid: ${(error as Error).message.replace(/^.*: /s, '').toLowerCase()}`,
    );
  }
}

/** Calls `take` with each match until it returns false. A pattern sees every line end as `\n`. */
function eachMatch(
  stretch: Stretch,
  take: (start: number, end: number, groups: RegExpExecArray) => boolean,
): void {
  const { bytes, format, from, to, isLast } = stretch;
  const codec = codecOf(format.encoding);
  const raw = codec.decode(bytes);
  const lineEnds = format.lineEnd === '\r' ? /\r\n?/g : /\r\n/g;
  const text = raw.replace(lineEnds, '\n');
  const isPlain = text.length * codec.unit === bytes.length;
  let [index, rawIndex, offset] = [0, 0, 0];
  const offsetOf = (wanted: number): number => {
    if (isPlain) return wanted * codec.unit;
    for (; index < wanted; index++) {
      if (raw.charCodeAt(rawIndex) === 13 && raw.charCodeAt(rawIndex + 1) === 10)
        offset += codec.width(raw, rawIndex++);
      offset += codec.width(raw, rawIndex++);
    }
    return offset;
  };
  const pattern = patternOf(stretch.query);
  pattern.lastIndex = isPlain
    ? from / codec.unit
    : raw.slice(0, unitsBefore(codec, raw, from)).replace(lineEnds, '\n').length;
  for (const groups of text.matchAll(pattern)) {
    // An engine may find an empty match between the halves of a character.
    if (text.codePointAt(groups.index - 1)! > 0xffff) continue;
    const [start, end] = [offsetOf(groups.index), offsetOf(groups.index + groups[0].length)];
    if (start >= to) return;
    if (end === bytes.length && !isLast)
      throw new InputError('A match is too long to handle', {
        remedy: 'Use a pattern that matches less at a time',
      });
    if (!take(start, end, groups)) return;
  }
}

function replacerOf({ query, replacement, format }: Stretch): (groups: RegExpExecArray) => Uint8Array {
  const parts = query.isPattern ? replacement.split(/(\\[nt\\]|\$(?:[$&]|[1-9]|<\w+>))/) : [replacement];
  const expand = (groups?: RegExpExecArray): Uint8Array => {
    const texts = parts.map((part, at) => {
      if (at % 2 === 0 || part in ESCAPES) return at % 2 ? ESCAPES[part] : part;
      if (part[1] === '<') return groups?.groups?.[part.slice(2, -1)];
      const number = part === '$&' ? 0 : Number(part[1]);
      return number < groups!.length ? groups![number] : part;
    });
    return encodeAs(format, texts.join(''));
  };
  const fixed = parts.every((part, at) => at % 2 === 0 || part in ESCAPES) ? expand() : undefined;
  return (groups) => fixed ?? expand(groups);
}

export function findIn({
  last,
  ...stretch
}: Stretch & { last: boolean }): (Match & { replacement: Uint8Array }) | undefined {
  let found: [number, number, RegExpExecArray] | undefined;
  eachMatch(stretch, (...match) => {
    found = match;
    return last;
  });
  return found && { start: found[0], end: found[1], replacement: replacerOf(stretch)(found[2]) };
}

/** Its memory serves page after page. */
const output = new ByteWriter();

export interface Replaced {
  /** What takes the place of the bytes from `from` to `next`; absent if they stay. */
  bytes?: Uint8Array;
  breaks: number;
  count: number;
  /** Where the next stretch starts. */
  next: number;
  /** Whether it stopped before a match, because the result had filled its room. */
  isFull: boolean;
}

export function replaceIn({ room, ...stretch }: Stretch & { room: number }): Replaced {
  const { bytes, from, to, format } = stretch;
  const replacer = replacerOf(stretch);
  output.length = 0;
  let [next, count, isFull] = [from, 0, false];
  eachMatch(stretch, (start, end, groups) => {
    output.append(bytes.subarray(next, start));
    isFull = output.length > room && start > from;
    next = isFull ? start : end;
    if (isFull) return false;
    output.append(replacer(groups));
    count++;
    return true;
  });
  if (!isFull && next < to) output.append(bytes.subarray(next, (next = Math.min(to, bytes.length))));
  return {
    bytes: count > 0 ? handOver(output.bytes.slice()) : undefined,
    breaks: countBreaks(output.bytes, breakOf(format)),
    count,
    next,
    isFull,
  };
}
