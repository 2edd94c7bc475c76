import type { Task } from '@egps/runtime';
import type { Alignment } from '../alignment/alignment.ts';
import { Blocks, firstWord, numberedLines } from '../alignment/rows.ts';
import type { TextRows } from '../alignment/rows.ts';
import { inBlocks, lettersOf, padded, wordNames } from '../alignment/writing.ts';

const WIDTH = 60;

export function parseClustal(text: string): TextRows {
  const blocks = new Blocks();
  const lines = numberedLines(text);
  for (const { text: own, line } of lines.slice(lines.findIndex((each) => each.text !== '') + 1)) {
    const [name, rest] = firstWord(own);
    // A line may end in a count of residues.
    if (!/^[\s*:.]*$/.test(own)) blocks.add(name, rest.replace(/\s\d+$/, ''), line);
    else blocks.endBlock();
  }
  return { rows: blocks.rows, signs: {} };
}

export function* writeClustal({ names, sequences, columns }: Alignment, task: Task): Generator<string> {
  const labels = padded([...wordNames(names, 'Clustal', task, /\s|^[*:.]/g), ''], 6);
  const first = sequences[0]!;
  const conserved = first.map((letter, column) =>
    letter !== 45 && sequences.every((sequence) => sequence[column] === letter) ? 42 : 32,
  );
  yield 'CLUSTAL W multiple sequence alignment\n\n';
  yield* inBlocks(
    columns,
    WIDTH,
    labels.length,
    (row, from) => labels[row]! + lettersOf(sequences[row] ?? conserved, from, WIDTH),
  );
}
