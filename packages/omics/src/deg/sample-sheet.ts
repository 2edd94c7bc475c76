// What a file, or a matrix's own annotations, say of the samples.
import { memorySource, readMetadata, readSampleList } from '@egps/formats';
import type { ByteSource, Matrix, Metadata } from '@egps/formats';
import { isMissing, readText, textIn } from '@egps/formats/internal';
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, listed, quoted } from '@egps/runtime/internal';
import { columnsNamed, noSuchColumn } from '../matrix.ts';

export interface SampleSheet {
  file?: string;
  /** Columns of the matrix, in the order in which they are named. One that it lacks is negative. */
  samples: number[];
  /** Each has a value for each of `samples`, which is empty where there is none. */
  traits: { name: string; values: string[] }[];
}

/** A dash may be a group, as of the samples without a marker. */
function groupIn(cell: string): string {
  return isMissing(cell) || cell === '?' ? '' : cell.normalize();
}

export function sheetOfAnnotations({ columnNames, columnAnnotations = [] }: Matrix): SampleSheet {
  const traits = columnAnnotations.map(({ name, values }) => ({ name, values: values.map(groupIn) }));
  return { samples: [...columnNames.keys()], traits };
}

/** A name that is not found is an error here, as its sample would go to the other group. */
function sheetOfList(
  entries: readonly { sample: string; line: number }[],
  matrix: Matrix,
  file: string,
): SampleSheet {
  const named = new Set(
    entries.flatMap(({ sample, line }) => {
      const columns = columnsNamed(matrix, textIn(sample));
      if (columns.length > 0) return columns;
      const { problem, remedy } = noSuchColumn(matrix, sample);
      throw new InputError(problem, { file, line, remedy });
    }),
  );
  if (named.size === matrix.columnNames.length)
    throw new InputError('it lists every sample, which leaves none for the other group', {
      file,
      remedy: 'List the samples of one group, or give each sample its group in a second column',
    });
  const samples = [...new Set([...named, ...matrix.columnNames.keys()])];
  return {
    file,
    samples,
    traits: [{ name: 'group', values: samples.map((at) => (named.has(at) ? 'listed' : 'others')) }],
  };
}

function sheetOfTable({ columns, rows }: Metadata, matrix: Matrix, file: string, task: Task): SampleSheet {
  const bySample = new Map<number, string[]>();
  const unknown: string[] = [];
  // In a table with no heading, a first sample that the matrix lacks has been taken for one.
  const lines = rows.some((cells) => cells[1] === columns[1]) ? [columns, ...rows] : rows;
  for (const [name = '', ...cells] of lines) {
    const found = columnsNamed(matrix, name);
    // Its group may be the first that is named, and so the reference.
    if (found.length === 0) bySample.set(-unknown.push(name), cells);
    for (const column of found) {
      if ((bySample.get(column) ?? cells).join('\t') !== cells.join('\t'))
        throw new InputError(`the sample ${quoted(name)} has two lines that differ`, { file });
      bySample.set(column, cells);
    }
  }
  if (bySample.size === unknown.length)
    throw new InputError('it names no column of the matrix', {
      file,
      remedy: noSuchColumn(matrix, unknown[0] ?? '').remedy,
    });
  if (unknown.length > 0)
    task.onWarning?.(
      `${file} has ${counted(unknown.length, 'sample')} that the matrix lacks: ${listed(unknown)}.`,
    );
  const traits = columns.slice(1).map((name, at) => ({
    name,
    values: Array.from(bySample.values(), (cells) => groupIn(cells[at]!)),
  }));
  return { file, samples: [...bySample.keys()], traits };
}

/** Reads a table of samples, or eGPS's list of one group's columns. */
export async function readSampleSheet(
  given: ByteSource,
  matrix: Matrix,
  task: Task = {},
): Promise<SampleSheet> {
  // It is read twice, which a pipe would not allow.
  const source = memorySource(await readText(given, task), given.name);
  const list = await readSampleList(source, task).catch((error: unknown) => {
    if (error instanceof InputError) return undefined;
    throw error;
  });
  // A table that is separated by spaces reads as a list of names that the matrix does not have.
  const isKnown = (name: string): boolean => columnsNamed(matrix, textIn(name)).length > 0;
  const isTable = (name: string): boolean => !isKnown(name) && name.split(/[\s|]+/).some(isKnown);
  if (list && !list.some(({ sample }) => isTable(sample))) return sheetOfList(list, matrix, source.name);
  return sheetOfTable(await readMetadata(source, matrix.columnNames, task), matrix, source.name, task);
}
