// The desktop program's heat map: a matrix, a line `###`, and lines of `$key=value`.
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, quoted } from '@egps/runtime/internal';
import { textCell } from '../table/write.ts';
import type { Line } from './layout.ts';
import type { Annotation, Matrix } from './matrix.ts';

/** The character of the first class. One before it means none. */
const FIRST_CLASS = 49;
/** Beyond them come characters that end a line, or that cannot stand alone. */
const MOST_CLASSES = 8000;

const keyOf = (axis: 'row' | 'col'): string => `display:${axis}Annotation:input`;

/** `r,g,b` as `#rrggbb`. */
export function colorOfChannels(text: string): string | undefined {
  const channels = text.split(',').map((channel) => (/^\s*\d+\s*$/.test(channel) ? Number(channel) : NaN));
  return channels.length === 3 && channels.every((channel) => channel < 256)
    ? `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`
    : undefined;
}

export function channelsOfColor(color: string): string {
  return [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16)).join(',');
}

function annotationOf(
  text: string,
  count: number,
  noun: string,
  place: { file: string; line: number },
): Annotation {
  const [name = '', classes = '', colors = '', labels = ''] = text.split('#');
  if (classes.length !== count)
    throw new InputError(
      `the annotation ${quoted(name)} has ${counted(classes.length, 'character')}, but the matrix has ${counted(count, noun)}`,
      place,
    );
  const names = labels.split('|');
  const labelOf = (at: number): string => (at < 0 ? '' : names[at] || String(at + 1));
  const values = classes.split('').map((sign) => labelOf(sign.charCodeAt(0) - FIRST_CLASS));
  const chosen = (colors ? colors.split('|') : []).map((channels, at): [string, string] => {
    const color = colorOfChannels(channels);
    if (!color)
      throw new InputError(`${quoted(channels)} is no colour`, {
        ...place,
        remedy: 'Write red, green and blue from 0 to 255, with commas',
      });
    return [labelOf(at), color];
  });
  return { name, values, ...(chosen.length > 0 && { colors: chosen }) };
}

export function withParameters(matrix: Matrix, notes: readonly Line[], file: string): Matrix {
  const whole = { ...matrix, parameters: [] as [string, string][] };
  for (const { line, text } of notes) {
    const [, key, value = ''] = /^\s*\$([^=]+?)\s*=\s*(.*?)[\s,]*$/.exec(text) ?? [];
    if (key === keyOf('row'))
      whole.rowAnnotations!.push(annotationOf(value, matrix.rowNames.length, 'row', { file, line }));
    else if (key === keyOf('col'))
      whole.columnAnnotations!.push(annotationOf(value, matrix.columnNames.length, 'column', { file, line }));
    else if (key) whole.parameters.push([key, value]);
  }
  return whole;
}

function annotationText({ name, values, colors = [] }: Annotation, { onWarning }: Task): string {
  const plain = (text: string): string => {
    const kept = text.replace(/[#|\r\n]/g, '_');
    if (kept !== text) onWarning?.(`In .eheatmap, ${quoted(text)} becomes ${quoted(kept)}.`);
    return kept;
  };
  const chosen = new Map(colors);
  const places = new Map(
    [...new Set([...chosen.keys(), ...values.filter(Boolean)])].map((value, at) => [value, at]),
  );
  const classes = values
    .map((value) => String.fromCharCode(FIRST_CLASS + (places.get(value) ?? -1)))
    .join('');
  return [
    plain(name),
    classes,
    [...chosen.values()].map(channelsOfColor).join('|'),
    [...places.keys()].map(plain).join('|'),
  ].join('#');
}

/** Tab-separated, with a heading; values keep every digit. */
export function* writeMatrix({ rowNames, columnNames, values }: Matrix): Generator<string> {
  // A line that starts with # would be read as a comment.
  const cell = (name: string): string =>
    name.startsWith('#') ? `" ${name.replaceAll('"', '""')}"` : textCell(name);
  yield `id\t${columnNames.map(textCell).join('\t')}\n`;
  for (const [row, name] of rowNames.entries())
    yield `${cell(name)}\t${values
      .subarray(row * columnNames.length, (row + 1) * columnNames.length)
      .join('\t')
      .replaceAll('NaN', 'NA')}\n`;
}

export function* writeEheatmap(matrix: Matrix, task: Task = {}): Generator<string> {
  yield '##fileformat=eGPS heatmap\n';
  yield* writeMatrix(matrix);
  yield '###\n';
  for (const [key, value] of matrix.parameters ?? []) yield `$${key}=${value}\n`;
  for (const [axis, annotations = []] of [
    ['row', matrix.rowAnnotations],
    ['col', matrix.columnAnnotations],
  ] as const)
    for (const annotation of annotations) {
      if (new Set(annotation.values).size <= MOST_CLASSES)
        yield `$${keyOf(axis)}=${annotationText(annotation, task)}\n`;
      else
        task.onWarning?.(
          `The annotation ${quoted(annotation.name)} has too many values for .eheatmap, and is left out.`,
        );
    }
}
