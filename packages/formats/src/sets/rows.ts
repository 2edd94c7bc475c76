// A line a set: its name, in GMT a description, and its members.
import { InputError } from '@egps/runtime';
import { textIn } from '../table/cells.ts';
import type { Row } from '../table/rows.ts';
import { areRegions, membersOf } from './members.ts';
import type { NamedSet, Reading } from './sets.ts';

/** Lines of columns never get longer, and may have gaps. Beyond that, sets have more members than there are sets. */
export function seemsRows(rows: readonly Row[]): boolean {
  if (rows.some(({ cells }) => cells.includes(''))) return false;
  const widths = rows.map(({ cells }) => cells.length);
  const names = new Set(rows.map(({ cells }) => cells[0]!));
  if (
    names.size < rows.length ||
    rows.some(({ cells }) => cells.some((cell, at) => at > 0 && names.has(cell)))
  )
    return false;
  const longer = widths.filter((width, at) => width > widths[at - 1]!).length;
  // One long line among many is a fault in columns.
  return (longer > 0 && 10 * longer >= rows.length) || widths.some((width) => width > rows.length);
}

export function readRows(rows: readonly Row[], reading: Reading, hasDescriptions: boolean): NamedSet[] {
  const entries = rows.map(({ line, cells }) =>
    cells
      .slice(hasDescriptions ? 2 : 1)
      .filter(Boolean)
      .map((cell) => ({ line, cells: [cell] })),
  );
  const asRegions = areRegions(entries.flat(), reading);
  return rows.map(({ line, cells: [name] }, at) => {
    if (!name)
      throw new InputError('the line does not start with the name of a set', { file: reading.file, line });
    return { name: textIn(name), members: membersOf(entries[at]!, asRegions, reading) };
  });
}
