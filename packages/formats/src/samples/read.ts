import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { quoted } from '@egps/runtime/internal';
import { refuseDataFormats } from '../detect.ts';
import type { ByteSource } from '../source/byte-source.ts';
import { isMissing } from '../table/cells.ts';
import { splitRows } from '../table/rows.ts';
import type { Row } from '../table/rows.ts';
import { readText } from '../text/lines.ts';
import { namesPopulationColumn, namesSampleColumn } from './headings.ts';

export interface SampleEntry {
  sample: string;
  /** Where the file names it. */
  line: number;
}

export interface PopulationEntry extends SampleEntry {
  /** Empty where the table leaves it blank or says `NA`. */
  population: string;
}

const TITLE_ROWS = 5;
const UNASSIGNED = /^[.?-]$/;

/** PLINK's lists have a family before each name: 0, or the name again. */
function isPlinkPair({ cells }: Row): boolean {
  return cells.length === 2 && (cells[0] === '0' || cells[0] === cells[1] || /^#?FID$/.test(cells[0]!));
}

/** Sample names, one a line or all on one. A heading such as `sample` is left out. */
export async function readSampleList(source: ByteSource, task: Task = {}): Promise<SampleEntry[]> {
  const file = source.name;
  await refuseDataFormats(source, 'a list of samples', task);
  let rows = splitRows(await readText(source, task), { spaces: false });
  // Only a heading below it tells a title from a name with spaces.
  const headingAt = rows.slice(0, TITLE_ROWS).findIndex(({ cells }) => !cells[0]?.includes(' '));
  if (headingAt > 0 && namesSampleColumn(rows[headingAt]!.cells[0] ?? '')) rows = rows.slice(headingAt);
  if (rows.every(isPlinkPair)) rows = rows.map(({ line, cells }) => ({ line, cells: cells.slice(1) }));
  const wide = rows.length > 1 && rows.find(({ cells }) => cells.filter(Boolean).length > 1);
  if (wide) {
    throw new InputError(
      `a list has one sample a line, but this line also has ${quoted(wide.cells.at(-1)!)}`,
      {
        file,
        line: wide.line,
        remedy: 'If it is a table of samples and populations, give it as one',
      },
    );
  }
  const entries = rows.flatMap(({ line, cells }) =>
    cells.filter(Boolean).map((sample) => ({ sample, line })),
  );
  if (entries[0] && namesSampleColumn(entries[0].sample)) entries.shift();
  if (entries.length === 0) throw new InputError('it names no samples', { file });
  return entries;
}

function isHeader({ cells }: Row): boolean {
  // A population may well be called "pop" or "group", so that word alone does not make a header.
  return (
    cells.length > 1 && cells.some((cell, at) => namesSampleColumn(cell) && (at === 0 || cells[at] !== 'ID'))
  );
}

/** Which columns hold the sample and the population. */
function chooseColumns(header: readonly string[]): [sample: number, population: number] {
  const candidates = header.flatMap((cell, at) => (namesSampleColumn(cell) ? [at] : []));
  const sample = candidates.find((at) => /sample|iid/i.test(header[at]!)) ?? candidates[0]!;
  const population = header.findIndex(namesPopulationColumn);
  if (population >= 0) return [sample, population];
  return [sample, sample + 1 < header.length ? sample + 1 : sample - 1];
}

/**
 * Samples and their populations: the first two columns,
 * or the columns that a header names (`sample`, `id`…; `population`, `group`…).
 */
export async function readPopulationTable(source: ByteSource, task: Task = {}): Promise<PopulationEntry[]> {
  const file = source.name;
  await refuseDataFormats(source, 'a table of populations', task);
  const rows = splitRows(await readText(source, task), { spaces: true });
  const headerAt = rows.slice(0, TITLE_ROWS).findIndex(isHeader);
  const [sampleAt, populationAt] = headerAt < 0 ? [0, 1] : chooseColumns(rows[headerAt]!.cells);
  const body = rows.slice(headerAt + 1).filter(({ cells }) => cells.join() !== rows[headerAt]?.cells.join());
  if (!body.some(({ cells }) => cells[populationAt])) {
    throw new InputError('it has no column of populations', {
      file,
      remedy: 'Write a sample and its population on each line, separated by a tab or a comma',
    });
  }
  return body.map(({ line, cells }) => {
    const sample = cells[sampleAt];
    if (!sample) throw new InputError('the line has no sample name', { file, line });
    const population = cells[populationAt] ?? '';
    return {
      sample,
      population: isMissing(population) || UNASSIGNED.test(population) ? '' : population,
      line,
    };
  });
}
