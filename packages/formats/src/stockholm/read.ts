import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { Blocks, firstWord, numberedLines } from '../alignment/rows.ts';
import type { TextRows } from '../alignment/rows.ts';

/** The sequences of the first alignment, without its annotations. */
export function parseStockholm(text: string, file: string, task: Task): TextRows {
  const blocks = new Blocks();
  const lines = numberedLines(text);
  const end = lines.findIndex((each) => each.text.trim() === '//');
  if (end < 0)
    throw new InputError('it ends without the line //', {
      file,
      remedy: 'Check whether the file was cut short',
    });
  for (const { text: own, line } of lines.slice(0, end)) {
    const [name, rest] = firstWord(own);
    if (name === '') blocks.endBlock();
    else if (!name.startsWith('#')) blocks.add(name, rest, line);
  }
  if (lines.slice(end + 1).some((each) => each.text.includes('# STOCKHOLM')))
    task.onWarning?.(`${file} has more alignments; the first is used.`);
  return { rows: blocks.rows, signs: { gaps: '_' } };
}
