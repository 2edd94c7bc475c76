// A row a member and a column a set, with 1 where the set holds the member.
import { InputError } from '@egps/runtime';
import { counted, grouped, listed, quoted } from '@egps/runtime/internal';
import { isMissing, textIn } from '../table/cells.ts';
import type { Row } from '../table/rows.ts';
import { withoutRowNumbers } from './cells.ts';
import { areRegions, membersOf } from './members.ts';
import type { NamedSet, Reading } from './sets.ts';

const YES = /^(1([.,]0+)?(e\+?0+)?|true|wahr|vrai|yes|t)$/i;
const NO = /^(0([.,]0+)?(e\+?0+)?|false|falsch|faux|no|f)$/i;

interface Table {
  heading: string[];
  body: Row[];
  /** The columns that are sets. */
  flags: number[];
  isHeaded: boolean;
}

function saysNothing(cell: string): boolean {
  return isMissing(cell) || /^nan?$/i.test(cell);
}

function isFlag(cell: string): boolean {
  return cell === '0' || cell === '1' || YES.test(cell) || NO.test(cell);
}

function tableOf(given: readonly Row[], { header = 'auto' }: Reading): Table {
  const titles = Math.max(
    0,
    given
      .slice(0, 5)
      .findIndex(
        ({ cells }, at) => cells.length > 1 && cells.length + 1 >= (given[at + 1]?.cells.length ?? 0),
      ),
  );
  const rows = given.slice(titles);
  const first = rows[0]!.cells;
  const isHeaded =
    header === 'auto'
      ? !first.slice(1).every((cell) => /^[01]?$|^(true|false)$/i.test(cell))
      : header === 'yes';
  const body = rows.slice(isHeaded ? 1 : 0);
  // R writes no heading over the names of rows.
  const lacksCorner = body.length > 0 && body.every(({ cells }) => cells.length === first.length + 1);
  const heading = lacksCorner ? ['', ...first] : first;
  const flags = [...heading.keys()].filter((at) => {
    const filled = body.map(({ cells }) => cells[at] ?? '').filter((cell) => !saysNothing(cell));
    return filled.length === 0
      ? heading[at] !== ''
      : filled.filter(isFlag).length > (at === 0 ? filled.length - 1 : 0.6 * filled.length);
  });
  return { heading, body, flags, isHeaded };
}

export function seemsMembership(rows: readonly Row[], reading: Reading): boolean {
  const { heading, body, flags } = tableOf(rows.slice(0, 500), reading);
  const used = flags.filter((at) => body.some(({ cells }) => isFlag(cells[at] ?? '')));
  return used.length >= 2 && 2 * flags.length >= heading.length - 1;
}

/** The members are named by the first column that is no set, or else numbered. */
export function readMembership(rows: readonly Row[], reading: Reading): NamedSet[] {
  const { file, warn } = reading;
  const { heading, body, flags, isHeaded } = tableOf(rows, reading);
  if (flags.length === 0) throw new InputError('it has no column of 0 and 1', { file });
  const isFull = 2 * body.filter(({ cells }) => cells.length === heading.length).length > body.length;
  const hasZeroes = body.some(({ cells }) => NO.test(cells[flags.at(-1)!] ?? ''));
  const uneven = body.find(
    ({ cells }) => cells.length > heading.length || (isFull && hasZeroes && cells.length <= flags.at(-1)!),
  );
  if (uneven)
    throw new InputError(
      `the line has ${counted(uneven.cells.length, 'field')}, but the heading has ${grouped(heading.length)}`,
      {
        file,
        line: uneven.line,
        remedy: 'Put quotes around a name that holds the separator, and write 0 or 1 for each set',
      },
    );
  const others = [...heading.keys()].filter((at) => !flags.includes(at));
  if (others.length > 1 && withoutRowNumbers([{ line: 0, cells: heading }, ...body])) others.shift();
  const entries = body.map(({ line, cells }, row) => ({
    line,
    cells: others.length > 0 ? others.map((at) => cells[at] ?? '') : [String(row + 1)],
  }));
  const asRegions = areRegions(entries, reading);
  const unused = others.slice(asRegions && others.length >= 3 ? 3 : 1).map((at) => heading[at]!);
  if (unused.length > 0 && isHeaded)
    warn(`${file} has columns that are not of 0 and 1, and are left out: ${listed(unused)}.`);
  const nameless = entries.find(({ cells }) => !cells[0]);
  if (nameless) throw new InputError('the row has no name', { file, line: nameless.line });
  return flags.map((at, place) => {
    const name = (isHeaded && textIn(heading[at]!)) || `Set ${place + 1}`;
    const held = entries.filter(({ line }, row) => {
      const cell = body[row]!.cells[at] ?? '';
      if (cell === '' || isFlag(cell)) return YES.test(cell);
      if (!saysNothing(cell))
        throw new InputError(`${quoted(cell)} in the column ${quoted(name)} is neither 0 nor 1`, {
          file,
          line,
        });
      warn(`${file} has missing values, which count as 0.`);
      return false;
    });
    return { name, members: membersOf(held, asRegions, reading) };
  });
}
