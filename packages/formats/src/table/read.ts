import type { Task } from '@egps/runtime';
import { splitCells } from './rows.ts';
import type { Row } from './rows.ts';
import type { ByteSource } from '../source/byte-source.ts';
import { textLines } from '../text/lines.ts';

/**
 * The rows of a table of any size, a stretch at a time, from the first line that `isHeader` accepts.
 * That line settles whether tabs, semicolons, commas or spaces separate the cells.
 */
export async function* tableRows(
  source: ByteSource,
  isHeader: (line: string) => boolean,
  task: Task,
): AsyncGenerator<Row[]> {
  let header: { delimiter: string | undefined } | undefined;
  for await (const { lines, first } of textLines(source, task)) {
    const rows: Row[] = [];
    for (const [index, text] of lines.entries()) {
      if (header && text.startsWith('#')) continue;
      if (!header && isHeader(text))
        header = { delimiter: ['\t', ';', ','].find((mark) => text.includes(mark)) };
      if (!header || !/[^\s,;"]/.test(text)) continue;
      const isPlain = header.delimiter !== undefined && !/[" \u00a0]/.test(text);
      const cells = isPlain
        ? text.split(header.delimiter!)
        : splitCells(text.replaceAll('\u00a0', ' '), header.delimiter);
      rows.push({ line: first + index, cells });
    }
    yield rows;
  }
}
