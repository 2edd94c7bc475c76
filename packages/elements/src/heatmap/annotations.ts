// Edits of the annotations.
import { annotationsKey, categoryColors, shownAnnotations, withAnnotations } from '@egps/figures/internal';
import type { Annotation } from '@egps/formats';
import type { Axis } from '@egps/omics';
import { UsageError } from '@egps/runtime';
import { counted, quoted } from '@egps/runtime/internal';
import type { Ask } from '../ui/ask.ts';
import type { HeatmapEditor } from './editor.ts';
import type { AnnotationClass, Selected } from './selection.ts';

const OWN_NAME = { rows: 'Row group', columns: 'Column group' };

export function annotationsOf({ data, view }: HeatmapEditor, axis: Axis): Annotation[] {
  return data.matrix[annotationsKey(view, axis)] ?? [];
}

/** Whether it is the clusters of a cut or of k-means, which cannot be edited. */
export function isFound({ heatmap }: HeatmapEditor, axis: Axis, name: string): boolean {
  return heatmap[axis].found.some((each) => each.name === name);
}

/** These are shown afterwards, but for any that has no value left, which goes. */
function replace(editor: HeatmapEditor, axis: Axis, changed: Annotation[]): void {
  const { data, view } = editor;
  const gone = new Set(changed.filter(({ values }) => !values.some(Boolean)).map(({ name }) => name));
  const annotations = withAnnotations(annotationsOf(editor, axis), changed).filter(
    ({ name }) => !gone.has(name),
  );
  const strips = [
    ...new Set([...shownAnnotations(data, view, axis), ...changed.map(({ name }) => name)]),
  ].filter((name) => !gone.has(name));
  const namesFrom = gone.has(view[axis].namesFrom!) ? null : view[axis].namesFrom;
  editor.changeSide(
    axis,
    { strips, namesFrom },
    { matrix: { ...data.matrix, [annotationsKey(view, axis)]: annotations } },
  );
}

function withValue(
  editor: HeatmapEditor,
  axis: Axis,
  name: string,
  places: readonly number[],
  value: string,
): Annotation {
  const { data, view, heatmap } = editor;
  const all =
    annotationsKey(view, axis) === 'rowAnnotations' ? data.matrix.rowNames : data.matrix.columnNames;
  const old = annotationsOf(editor, axis).find((each) => each.name === name);
  const values = old ? [...old.values] : all.map(() => '');
  for (const place of places) values[heatmap[axis].items[place]!] = value;
  // The other classes keep the colours that they have now.
  const legend = heatmap[axis].strips.find((each) => each.name === name)?.legend;
  const colors =
    legend && 'entries' in legend
      ? legend.entries.map(({ label, color }): [string, string] => [label, color])
      : old?.colors;
  return { name, values, ...(colors && { colors }) };
}

export function annotate(
  editor: HeatmapEditor,
  axis: Axis,
  places: readonly number[],
  { name, value }: AnnotationClass,
  color?: string,
): void {
  if (!name || !value) throw new UsageError('Give both a name and a label.');
  if (isFound(editor, axis, name))
    throw new UsageError(`${quoted(name)} is the name of the clusters. Choose another.`);
  const annotation = withValue(editor, axis, name, places, value);
  replace(editor, axis, [
    color ? { ...annotation, colors: [...new Map(annotation.colors).set(value, color)] } : annotation,
  ]);
  editor.selection.pickClass(axis, { name, value });
}

/** A class that was selected is renamed or recoloured. */
export function askToAnnotate(editor: HeatmapEditor, ask: Ask, { axis, places, annotation }: Selected): void {
  const own = annotation && !isFound(editor, axis, annotation.name) ? annotation : undefined;
  const name = own?.name ?? OWN_NAME[axis];
  const taken = annotationsOf(editor, axis).find((each) => each.name === name)?.colors?.length ?? 0;
  const shade =
    editor.heatmap[axis].strips.find((each) => each.name === own?.name)?.shades[places[0]!] ??
    categoryColors(8)[taken % 8]!;
  ask.open(
    `Annotate ${counted(places.length, axis.slice(0, -1))}`,
    {
      value: { type: 'text', label: 'Label', value: own?.value ?? `Group ${taken + 1}` },
      color: { type: 'color', label: 'Colour', value: shade },
      name: { type: 'text', label: 'In the annotation', value: name },
    },
    (answer) => {
      const chosen = { name: answer.name.trim(), value: answer.value.trim() };
      const joins = annotationsOf(editor, axis).some(
        (each) => each.name === chosen.name && each.values.includes(chosen.value),
      );
      annotate(editor, axis, places, chosen, joins && answer.color === shade ? undefined : answer.color);
    },
  );
}

/** The selected class, or else all that the strips say of the selection. */
export function removeAnnotations(editor: HeatmapEditor, { axis, places, annotation }: Selected): void {
  if (annotation && isFound(editor, axis, annotation.name))
    return editor.changeSide(axis, annotation.name.endsWith('k-means') ? { kMeans: null } : { cut: null });
  const names = annotation ? [annotation.name] : editableAt(editor, axis, places);
  replace(
    editor,
    axis,
    names.map((name) => withValue(editor, axis, name, places, '')),
  );
}

export function editableAt(editor: HeatmapEditor, axis: Axis, places: readonly number[]): string[] {
  return editor.heatmap[axis].strips
    .filter(({ name, values }) => !isFound(editor, axis, name) && places.some((place) => values[place]))
    .map(({ name }) => name);
}
