// The tables of `egps deg` and `egps map`, read back to be drawn.
import type { ByteSource } from '@egps/formats';
import { decimalMarkIn, numberIn, tableRows, textIn } from '@egps/formats/internal';
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { quoted } from '@egps/runtime/internal';
import type { MapTable } from './map/map-test.ts';
import type { DegTable } from './deg/differential-expression.ts';

const isHeading = (line: string): boolean => /\bp[_ ]adj\b/i.test(line);

/** Undefined unless the heading has `id` and all the `required` columns. Any other that it lacks is NaN. */
async function readColumns(
  source: ByteSource,
  required: readonly string[],
  task: Task,
): Promise<{ ids: string[]; column: (name: string) => Float64Array } | undefined> {
  const preview = { ...task, onWarning: undefined, preview: true };
  let heading: string[] = [];
  for await (const [first] of tableRows(source, isHeading, preview)) {
    heading = first?.cells.map((cell) => cell.toLowerCase().replaceAll(' ', '_')) ?? [];
    break;
  }
  if (!['id', ...required].every((name) => heading.includes(name))) return undefined;
  const stretches = [];
  for await (const stretch of tableRows(source, isHeading, task)) stretches.push(stretch);
  const rows = stretches.flat().slice(1);
  const column = (name: string): Float64Array => {
    const at = heading.indexOf(name);
    const mark = decimalMarkIn(rows.map(({ cells }) => cells[at] ?? ''));
    return Float64Array.from(rows, ({ cells, line }) => {
      const cell = at < 0 ? '' : cells[at];
      const value = /^-?inf(inity)?$/i.test(cell ?? '')
        ? (cell![0] === '-' ? -1 : 1) * Infinity
        : numberIn(cell ?? '?', mark);
      const isP = name === 'p' || name === 'p_adj';
      if (value !== undefined && !(isP && (value < 0 || value > 1))) return value;
      throw new InputError(
        cell === undefined
          ? `the line ends before the column ${name}`
          : `${quoted(cell)} in the column ${name} is not a ${isP ? 'P value' : 'number'}`,
        { file: source.name, line },
      );
    });
  };
  return { ids: rows.map(({ cells }) => textIn(cells[heading.indexOf('id')] ?? '')), column };
}

/** Undefined for any other file. */
export async function readDegTable(source: ByteSource, task: Task = {}): Promise<DegTable | undefined> {
  const read = await readColumns(source, ['log2fc', 'p', 'p_adj'], task);
  return (
    read && {
      ids: read.ids,
      log2FoldChange: read.column('log2fc'),
      statistic: read.column('statistic'),
      p: read.column('p'),
      pAdjusted: read.column('p_adj'),
      meanLog2: read.column('mean_log2'),
    }
  );
}

/** Undefined for any other file. */
export async function readMapTable(source: ByteSource, task: Task = {}): Promise<MapTable | undefined> {
  const read = await readColumns(source, ['m', 'a', 'z', 'p', 'p_adj'], task);
  if (!read) return undefined;
  const { ids, column } = read;
  return { ids, m: column('m'), a: column('a'), z: column('z'), p: column('p'), pAdjusted: column('p_adj') };
}
