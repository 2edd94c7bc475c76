import { InputError } from '@egps/runtime';
import { concatenate, LINE_FEED } from '../bytes.ts';
import type { Chunks } from '../bytes.ts';
import type { ReadTask } from '../compression/decompress.ts';
import { releaseIfHandedOver } from '../release.ts';
import type { ByteSource } from '../source/byte-source.ts';
import { decoderFor } from './decode.ts';
import { openText } from './open-text.ts';

/** A little under the longest string that JavaScript engines make. */
const MAX_TEXT_BYTES = 500e6;

/** The same bytes cut after line ends. A last line without its end gets one. With `frees`, a piece is spoilt when the next is asked for. */
export async function* wholeLines(chunks: Chunks, frees: boolean = false): AsyncGenerator<Uint8Array> {
  const unfinished: Uint8Array[] = [];
  for await (const chunk of chunks) {
    const end = chunk.lastIndexOf(LINE_FEED) + 1;
    const start = unfinished.length > 0 ? chunk.indexOf(LINE_FEED) + 1 : 0;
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
  for await (const bytes of wholeLines((await openText(source, task)).chunks)) {
    const lines = decode(bytes).split(/\r*\n/).slice(0, -1);
    yield { lines, first };
    first += lines.length;
  }
}

/** All of a source as a string, however it was compressed or encoded. */
export async function readText(source: ByteSource, task: ReadTask = {}): Promise<string> {
  const pieces: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of (await openText(source, task)).chunks) {
    pieces.push(chunk);
    length += chunk.length;
    if (length > MAX_TEXT_BYTES) {
      throw new InputError('it holds more than 500 MB of text, too much for its format', {
        file: source.name,
      });
    }
  }
  return decoderFor(source.name, task.onWarning)(concatenate(pieces));
}
