// A file a set.
import { quoted } from '@egps/runtime/internal';
import { numberIn } from '../table/cells.ts';
import type { Row } from '../table/rows.ts';
import { MOST_TITLE_LINES, titleWarning } from '../text/title.ts';
import { commonMark, rowsOf, withoutRowNumbers } from './cells.ts';
import type { Line } from './cells.ts';
import { areRegions, membersOf, regionIn } from './members.ts';
import type { Member, Reading } from './sets.ts';

const HEADING =
  /^((ensembl|entrez|hgnc|refseq|uniprot)?[ _.-]?(gene|protein|transcript|probe|sample|member|element|item|region|peak)s?[ _.-]?(id|name|symbol)?s?|(hgnc[ _.])?(id|name|symbol|identifier|accession)s?)$/i;
/** A line that seems to hold several members. */
const CROWDED = /^[^"]*\S[,;] +\S|^([^\s,;"]+[,;]){2}/;
function namesMembers(cell: string): boolean {
  return HEADING.test(cell);
}

/** Lines of words above the first region are a title or a heading. A line with numbers is a faulty region. */
function belowTitles(rows: readonly Row[], { file, header, warn }: Reading): Row[] {
  if (header === 'no') return [...rows];
  const isWords = ({ cells }: Row): boolean =>
    !regionIn(cells) && !cells.slice(1, 3).some((cell) => /^[-+]?\d/.test(cell)) && !/:\d/.test(cells[0]!);
  const titles = Math.max(
    header === 'yes' ? 1 : 0,
    rows.slice(0, MOST_TITLE_LINES + 1).findIndex((row) => !isWords(row)),
  );
  for (const { line, cells } of header === 'yes' ? [] : rows.slice(0, titles))
    if (!/start|from|begin|region/i.test(cells.join()))
      warn(`${file}, line ${line}: it is no region, so it was taken for a title.`);
  return rows.slice(titles);
}

function hasHeading([first, second]: readonly Row[]): boolean {
  const isNumber = (cell: string | undefined): boolean => Number.isFinite(numberIn(cell ?? '', '.'));
  const isOverNumbers = first!.cells.some(
    (cell, at) => at > 0 && numberIn(cell, '.') === undefined && isNumber(second?.cells[at]),
  );
  return namesMembers(first!.cells[0]!) || isOverNumbers || first!.cells.length + 1 === second?.cells.length;
}

/** Several words above names that are single words are a title. Two words may be a name, unless a blank line follows. */
function belowTitle(lines: readonly Line[], { file, header = 'auto', warn }: Reading): readonly Line[] {
  const [first, second, third] = lines;
  const wordsIn = ({ text }: Line): number => text.trim().split(/ +/).length;
  if (header !== 'auto' || !third || wordsIn(first!) === 1 || /\S\t+\S/.test(first!.text)) return lines;
  if (
    namesMembers(first!.text.replace(/["\t,;]/g, '').trim()) ||
    lines.slice(1).some((line) => wordsIn(line) > 1)
  )
    return lines;
  if (wordsIn(first!) > 2 || second!.line - first!.line > third.line - second!.line) {
    warn(`${titleWarning(file, second!.line)} If it is a member, set "header" to no.`);
    return lines.slice(1);
  }
  warn(
    `${file}, line ${first!.line}: ${quoted(first!.text)} was taken for a member. If it is a title, set "header" to yes.`,
  );
  return lines;
}

/** Regions, or the first cell of each line. A list of one line has its members side by side. */
export function readList(all: readonly Line[], reading: Reading): Member[] {
  const { file, header = 'auto', warn } = reading;
  const lines = commonMark(all) || regionIn([all.at(-1)?.text.trim() ?? '']) ? all : belowTitle(all, reading);
  const mark = commonMark(lines);
  const given = rowsOf(lines, mark);
  if (given.length === 0) return [];
  if (areRegions(given, reading)) return membersOf(belowTitles(given, reading), true, reading);
  if (given.length === 1 && header !== 'yes' && !namesMembers(given[0]!.cells[0]!)) {
    const { line, cells } = mark ? given[0]! : rowsOf(lines, '  ')[0]!;
    if (!mark && cells.length > 1) warn(`${file} has one line, which was split into members at its spaces.`);
    return membersOf(
      cells.map((cell) => ({ line, cells: [cell] })),
      false,
      reading,
    );
  }
  const unnumbered = withoutRowNumbers(given);
  const rows = unnumbered ?? given;
  const skips = header === 'auto' ? unnumbered !== undefined || hasHeading(rows) : header === 'yes';
  if (skips && header === 'auto' && rows[0]!.cells.length === 1 && !unnumbered)
    warn(
      `${file}, line ${rows[0]!.line}: ${quoted(rows[0]!.cells[0]!)} was taken for a heading. If it is a member, set "header" to no.`,
    );
  const wide = rows.find(({ cells }) => cells.length > 1);
  if (wide)
    warn(`${file}, line ${wide.line}: there are several columns. The first was taken for the members.`);
  const crowded = !wide && lines.find(({ text }) => CROWDED.test(text));
  if (crowded)
    warn(
      `${file}, line ${crowded.line}: ${quoted(crowded.text)} is one member. For several, give each a line.`,
    );
  return membersOf(rows.slice(skips ? 1 : 0), false, reading);
}
