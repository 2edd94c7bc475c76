// A VCF's lines one by one on the calling thread, each with its place. For looking, not for bulk work.
import type { Task } from '@egps/runtime';
import { createCheckpoint } from '@egps/runtime/internal';
import { concatenate, LINE_FEED } from '../bytes.ts';
import { inflatedBlocks } from '../compression/decompress.ts';
import { checkLineLength } from '../text/limits.ts';
import { openText } from '../text/open-text.ts';
import type { OpenVcf } from './header.ts';
import { placeAtByte, runsIn, START, storedBetween } from './places.ts';
import type { Place, Range } from './places.ts';

export interface Line {
  /** Without its end. */
  bytes: Uint8Array;
  place: Place;
  /** About how many of the file's stored bytes lie before it. */
  stored: number;
}

/** Text, and where its byte number `at` lies. */
interface Piece {
  text: Uint8Array;
  locate(at: number): Omit<Line, 'bytes'>;
}

const HASH = 35;
const SMALL_CHUNK_BYTES = 1 << 12;

async function* blockPieces({ source }: OpenVcf, { from, to }: Range, task: Task): AsyncGenerator<Piece> {
  for await (const { block, text } of inflatedBlocks(runsIn(source, { from, to }, 1, task), source.name)) {
    const start = block.offset === from.block ? from.within : 0;
    const locate: Piece['locate'] = (at) => ({
      place: { block: block.offset, within: start + at },
      stored: block.offset + (block.bytes.length * (start + at)) / text.length,
    });
    yield { text: text.subarray(start, block.offset === to?.block ? to.within : undefined), locate };
  }
}

async function* plainPieces({ source }: OpenVcf, { from, to }: Range, task: Task): AsyncGenerator<Piece> {
  let next = from.block;
  for await (const text of storedBetween(source, from.block, to?.block ?? Infinity, task)) {
    const start = next;
    next += text.length;
    yield { text, locate: (at) => ({ place: { block: start + at, within: 0 }, stored: start + at }) };
  }
}

/** Always from the start. A place is then an offset in the text. */
async function* streamedPieces({ source }: OpenVcf, { from, to }: Range, task: Task): AsyncGenerator<Piece> {
  const size = await source.size();
  let stored = 0;
  // Small chunks let the count of stored bytes keep step with the text.
  async function* stream(): AsyncGenerator<Uint8Array> {
    for await (const chunk of source.stream({ signal: task.signal, preview: true })) {
      task.onProgress?.({ stage: `Reading ${source.name}`, fraction: size ? stored / size : undefined });
      for (let at = 0; at < chunk.length; at += SMALL_CHUNK_BYTES) {
        const part = chunk.subarray(at, at + SMALL_CHUNK_BYTES);
        yield part;
        stored += part.length;
      }
    }
  }
  let next = 0;
  for await (const text of (
    await openText({ name: source.name, size: () => source.size(), stream }, { signal: task.signal })
  ).chunks) {
    const [start, first, before] = [next, Math.max(next, from.block), stored];
    next += text.length;
    const locate: Piece['locate'] = (at) => ({ place: { block: first + at, within: 0 }, stored: before });
    if (next > from.block) yield { text: text.subarray(first - start, to && to.block - start), locate };
    if (to && next >= to.block) return;
  }
}

function isRecord(bytes: Uint8Array): boolean {
  return bytes[bytes[0] === 0xef ? 3 : 0] !== HASH && bytes.some((byte) => byte > 32);
}

/**
 * The lines that are not blank or comments, a stretch at a time. With `midLine`,
 * the range may start inside a line, so whatever lies before the first line end is dropped.
 */
export async function* recordLines(
  vcf: OpenVcf,
  range: Range,
  how: { seeks: boolean; midLine?: boolean },
  task: Task,
): AsyncGenerator<Line[]> {
  const pieces = !how.seeks ? streamedPieces : vcf.inBlocks ? blockPieces : plainPieces;
  const checkpoint = createCheckpoint(task);
  let unfinished: { parts: Uint8Array[]; length: number; at: Omit<Line, 'bytes'> } | undefined;
  let isPartial = how.midLine ?? false;
  for await (const piece of pieces(vcf, range, task)) {
    await checkpoint();
    const { text } = piece;
    const lines: Line[] = [];
    let start = 0;
    for (let end = text.indexOf(LINE_FEED); end >= 0; start = end + 1, end = text.indexOf(LINE_FEED, start)) {
      const part = text.subarray(start, end);
      const bytes = unfinished ? concatenate([...unfinished.parts, part]) : part;
      if (!isPartial && isRecord(bytes)) lines.push({ bytes, ...(unfinished?.at ?? piece.locate(start)) });
      [unfinished, isPartial] = [undefined, false];
    }
    if (start < text.length) {
      (unfinished ??= { parts: [], length: 0, at: piece.locate(start) }).parts.push(text.subarray(start));
      unfinished.length += text.length - start;
      checkLineLength(unfinished.length, vcf.source.name);
    }
    yield lines;
  }
  const last = concatenate(unfinished?.parts ?? []);
  if (!isPartial && isRecord(last)) yield [{ bytes: last, ...unfinished!.at }];
}

/** The records of a seekable file that start after a stored byte; at 0, all of them. */
export async function* recordsAfterByte(
  vcf: OpenVcf,
  offset: number,
  to: Place | undefined,
  task: Task,
): AsyncGenerator<Line[]> {
  const from =
    offset <= 0
      ? START
      : vcf.inBlocks
        ? await placeAtByte(vcf.source, offset, task)
        : { block: offset, within: 0 };
  yield* recordLines(vcf, { from, to }, { seeks: true, midLine: offset > 0 }, task);
}

export async function firstLine(stretches: AsyncIterable<Line[]>): Promise<Line | undefined> {
  for await (const [line] of stretches) if (line) return line;
  return undefined;
}
