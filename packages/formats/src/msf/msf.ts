import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { grouped, listed, quoted } from '@egps/runtime/internal';
import type { Alignment } from '../alignment/alignment.ts';
import { Blocks, firstWord, numberedLines } from '../alignment/rows.ts';
import type { TextRows } from '../alignment/rows.ts';
import { inBlocks, inTens, lettersOf, padded, wordNames } from '../alignment/writing.ts';
import { MAX_TEXT_BYTES, tooMuchText } from '../text/limits.ts';

const WIDTH = 50;

/** A sequence may stop short of the others if its own line in the header says so. */
export function parseMsf(text: string, file: string, task: Task): TextRows {
  const lines = numberedLines(text);
  const divider = lines.findIndex((each) => each.text.trim() === '//');
  if (divider < 0) throw new InputError('the header of the MSF file does not end with the line //', { file });
  const blocks = new Blocks();
  const declared = lines.slice(0, divider).flatMap(({ text: own, line }) => {
    const [, name, length] = /^\s*Name:\s*(\S+).*?\sLen:\s*(\d+)/i.exec(own) ?? [];
    return name ? { row: blocks.add(name, '', line), length: Number(length) } : [];
  });
  for (const { text: own, line } of lines.slice(divider)) {
    const [name, rest] = firstWord(own);
    if (/^[\s\d]*$|^\s*\/\/$/.test(own)) blocks.endBlock();
    else if (blocks.add(name, rest, line).line === line)
      throw new InputError(`the header names no sequence ${quoted(name)}`, { file, line });
  }
  const { rows } = blocks;
  const columns = rows.reduce((most, { letters }) => Math.max(most, letters.length), 0);
  const short = declared.filter(({ row }) => row.letters.length < columns);
  const cut = declared.find(({ row, length }) => row.letters.length < length);
  if (cut) {
    throw new InputError(
      `sequence ${quoted(cut.row.name)} has ${grouped(cut.row.letters.length)} sites, but its Len is ${grouped(cut.length)}`,
      { file, line: cut.row.line, remedy: 'Check whether the file was cut short' },
    );
  }
  if (rows.length * columns > MAX_TEXT_BYTES) throw tooMuchText('500 MB', file);
  for (const { row } of short) row.letters = row.letters.padEnd(columns, '-');
  if (short.length > 0)
    task.onWarning?.(
      `In ${file}, gaps were added to the end of ${listed(short.map(({ row }) => row.name))}.`,
    );
  // Programs often write Type: P whatever they hold, so the letters decide.
  return { rows, signs: {} };
}

/** GCG's checksum. */
function checksum(letters: Uint8Array): number {
  return letters.reduce((sum, letter, at) => (sum + ((at % 57) + 1) * letter) % 10_000, 0);
}

export function* writeMsf({ names, sequences, columns, alphabet }: Alignment, task: Task): Generator<string> {
  const labels = padded(wordNames(names, 'MSF', task), 2);
  const dotted = sequences.map((sequence) => sequence.map((letter) => (letter === 45 ? 46 : letter)));
  const checks = dotted.map(checksum);
  const [kind, type] = alphabet === 'protein' ? ['AA', 'P'] : ['NA', 'N'];
  yield `!!${kind}_MULTIPLE_ALIGNMENT 1.0\n\n  alignment MSF: ${columns}  Type: ${type}  Check: ${checks.reduce((sum, check) => (sum + check) % 10_000)} ..\n\n`;
  for (const [row, label] of labels.entries())
    yield ` Name: ${label}Len: ${columns}  Check: ${String(checks[row]).padStart(4)}  Weight: 1.00\n`;
  yield '\n//\n';
  yield* inBlocks(
    columns,
    WIDTH,
    labels.length,
    (row, from) => labels[row]! + inTens(lettersOf(dotted[row]!, from, WIDTH)),
  );
}
