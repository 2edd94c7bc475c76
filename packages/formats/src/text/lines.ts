import { concatenate, LINE_FEED } from '../bytes.ts';
import type { Chunks } from '../bytes.ts';
import type { ReadTask } from '../compression/decompress.ts';
import { releaseIfHandedOver } from '../release.ts';
import type { ByteSource } from '../source/byte-source.ts';
import { decoderFor } from './decode.ts';
import { checkLineLength, MAX_TEXT_BYTES, MAX_TEXT_LINES, tooMuchText } from './limits.ts';
import { openText } from './open-text.ts';

interface LineOptions {
  file?: string;
  /** The bytes that a line may have. */
  longest?: number;
  /** Whether a piece is spoilt when the next is asked for. */
  frees?: boolean;
}

/** The same bytes cut after line ends. A last line without its end gets one. */
export async function* wholeLines(
  chunks: Chunks,
  { file = 'the text', longest, frees }: LineOptions = {},
): AsyncGenerator<Uint8Array> {
  const unfinished: Uint8Array[] = [];
  let held = 0;
  for await (const chunk of chunks) {
    const end = chunk.lastIndexOf(LINE_FEED) + 1;
    const start = unfinished.length > 0 ? chunk.indexOf(LINE_FEED) + 1 : 0;
    checkLineLength(held + start, file, longest);
    held = (end > 0 ? 0 : held) + chunk.length - end;
    if (start > 0) yield concatenate([...unfinished.splice(0), chunk.subarray(0, start)]);
    if (end > start) yield chunk.subarray(start, end);
    if (end < chunk.length) unfinished.push(chunk.slice(end));
    if (frees) releaseIfHandedOver(chunk);
  }
  if (unfinished.length > 0) yield concatenate([...unfinished, Uint8Array.of(LINE_FEED)]);
}

/** A source's lines without their ends, a stretch at a time. `first` is the number of the stretch's first. */
export async function* textLines(
  source: ByteSource,
  task: ReadTask,
): AsyncGenerator<{ lines: string[]; first: number }> {
  const decode = decoderFor(source.name, task.onWarning);
  let first = 1;
  for await (const bytes of wholeLines((await openText(source, task)).chunks, { file: source.name })) {
    const lines = decode(bytes).split(/\r*\n/).slice(0, -1);
    yield { lines, first };
    first += lines.length;
  }
}

/** All of a source as a string, however it was compressed or encoded. */
export async function readText(source: ByteSource, task: ReadTask = {}): Promise<string> {
  const pieces: Uint8Array[] = [];
  let [length, lines] = [0, 0];
  for await (const chunk of (await openText(source, task)).chunks) {
    pieces.push(chunk);
    length += chunk.length;
    for (let at = chunk.indexOf(LINE_FEED); at >= 0; at = chunk.indexOf(LINE_FEED, at + 1)) lines++;
    if (length > MAX_TEXT_BYTES) throw tooMuchText('500 MB', source.name);
    if (lines > MAX_TEXT_LINES) throw tooMuchText('10 million lines', source.name);
  }
  return decoderFor(source.name, task.onWarning)(concatenate(pieces));
}
