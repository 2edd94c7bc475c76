// Annotations from a table.
import { readMetadata } from '@egps/formats';
import type { Annotation, ByteSource, Matrix, Metadata } from '@egps/formats';
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { listed } from '@egps/runtime/internal';
import { mismatchWarnings, NamedRows } from '../metadata.ts';
import { AXES } from './data.ts';
import { annotationsKey } from './side.ts';
import { tellingAnnotations } from './strips.ts';
import type { HeatmapView } from './view.ts';

/** Those of the same names are replaced. */
export function withAnnotations(old: readonly Annotation[] = [], added: readonly Annotation[]): Annotation[] {
  const byName = new Map([...old, ...added].map((each) => [each.name, each]));
  return [...byName.values()];
}

/** The table is about the rows or the columns, whichever it names the larger share of. */
export function annotateMatrix(
  matrix: Matrix,
  { columns, rows }: Metadata,
  { onWarning }: Task = {},
  file?: string,
): Matrix {
  const named = new NamedRows(rows);
  const sides = (
    [
      ['row', matrix.rowNames],
      ['column', matrix.columnNames],
    ] as const
  ).map(([noun, names]) => {
    const matched = names.map((name) => named.get(name));
    return { noun, names, matched, share: matched.filter(Boolean).length / names.length };
  });
  const { noun, names, matched, share } = sides[Number(sides[1]!.share >= sides[0]!.share)]!;
  if (share === 0) {
    throw new InputError(
      `the table names no row or column of the matrix. It has ${listed(
        rows.map(([name]) => name!),
        3,
      )}`,
      {
        file,
        remedy: `Give it a column of names such as ${listed(matrix.columnNames.slice(0, 1))} or ${listed(matrix.rowNames.slice(0, 1))}`,
      },
    );
  }
  const mismatch = named.mismatch(
    matched,
    names.filter((_, at) => !matched[at]),
  );
  for (const warning of mismatchWarnings(mismatch, 'matrix', noun)) onWarning?.(warning);
  const added = columns
    .slice(1)
    .map((name, at) => ({ name, values: matched.map((row) => row?.[at + 1] ?? '') }));
  const key = `${noun}Annotations` as const;
  return { ...matrix, [key]: withAnnotations(matrix[key], added) };
}

export async function annotateFrom(matrix: Matrix, source: ByteSource, task: Task = {}): Promise<Matrix> {
  return annotateMatrix(
    matrix,
    await readMetadata(source, [...matrix.rowNames, ...matrix.columnNames], task),
    task,
    source.name,
  );
}

/** The settings that show the telling ones of the annotations that a matrix has gained. */
export function showingAdded(view: HeatmapView, old: Matrix, matrix: Matrix): Partial<HeatmapView> {
  const sides = AXES.flatMap((axis) => {
    const key = annotationsKey(view, axis);
    const added = (matrix[key] ?? []).filter((each) => !old[key]?.includes(each));
    const telling = tellingAnnotations(added);
    const strips = new Set([
      ...(view[axis].strips ?? tellingAnnotations(old[key] ?? [])),
      ...(telling.length > 0 ? telling : added.slice(0, 1).map(({ name }) => name)),
    ]);
    return added.length > 0 ? [[axis, { ...view[axis], strips: [...strips] }]] : [];
  });
  return Object.fromEntries(sides) as Partial<HeatmapView>;
}
