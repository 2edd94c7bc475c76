import type { Task } from '@egps/runtime';
import type { Alignment } from '../alignment/alignment.ts';
import { alignmentOf, lengthFault } from '../alignment/rows.ts';
import type { ByteSource } from '../source/byte-source.ts';
import { decoderFor } from '../text/decode.ts';
import { wholeLines } from '../text/lines.ts';
import { openText } from '../text/open-text.ts';
import { titleWarning } from '../text/title.ts';
import { FastaParser, MAX_SEQUENCE_LETTERS } from './parser.ts';
import type { FastaRecord } from './parser.ts';

const DOT = 46;
const GAP = 45;

export async function readFastaRecords(source: ByteSource, task: Task): Promise<FastaRecord[]> {
  const parser = new FastaParser(source.name, decoderFor(source.name, task.onWarning));
  const { chunks } = await openText(source, task);
  for await (const lines of wholeLines(chunks, {
    file: source.name,
    longest: MAX_SEQUENCE_LETTERS,
    frees: true,
  }))
    parser.push(lines);
  const records = parser.finish();
  if (parser.hasTitle) task.onWarning?.(titleWarning(source.name, records[0]!.line));
  return records;
}

export const ALIGN_FIRST = 'Align them first, with egps align for example';

/**
 * A dot is a gap to some programs and "as in the first sequence" to others. It is the second when the first
 * sequence has none and the others hardly ever spell out its letters. Says whether it was.
 */
function resolveDots(sequences: readonly Uint8Array[]): boolean {
  const dotted = sequences.filter((sequence) => sequence.includes(DOT));
  const first = sequences[0]!;
  let dots = 0;
  let spelt = 0;
  for (const sequence of dotted) {
    for (let at = 0; at < first.length; at++) {
      if (sequence[at] === DOT) dots++;
      else if (sequence[at] === first[at] && first[at] !== GAP) spelt++;
    }
  }
  const matches = dotted[0] !== first && dots > 20 * spelt;
  for (const sequence of dotted) {
    for (let at = 0; at < first.length; at++) {
      if (sequence[at] === DOT) sequence[at] = matches ? first[at]! : GAP;
    }
  }
  return matches;
}

export async function readFastaAlignment(source: ByteSource, task: Task): Promise<Alignment> {
  const records = await readFastaRecords(source, task);
  const fault = lengthFault(records, source.name, ALIGN_FIRST);
  if (fault) throw fault;
  if (records.some(({ hasDots }) => hasDots) && resolveDots(records.map(({ sequence }) => sequence)))
    task.onWarning?.(`In ${source.name}, dots were read as "same as the first sequence".`);
  return alignmentOf(records, undefined, source.name, task);
}
