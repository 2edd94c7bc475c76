import { AXES, shownAnnotations } from '@egps/figures/internal';
import type { Axis } from '@egps/omics';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { pickSources } from '../core/files.ts';
import { button, group, numberBox, tick } from '../ui/controls.ts';
import { ICONS } from '../ui/icons.ts';
import { annotationsOf } from './annotations.ts';
import type { Workspace } from './commands.ts';
import type { HeatmapEditor } from './editor.ts';
import { line, textStyle } from './fields.ts';

export function fileButton(label: string, workspace: Workspace): TemplateResult {
  const choose = async (): Promise<void> => {
    for (const source of await pickSources()) await workspace.take(source);
  };
  return button({ label, icon: ICONS.open }, workspace.attempt(choose));
}

function stripList(editor: HeatmapEditor, axis: Axis): TemplateResult | typeof nothing {
  const [{ data, view, heatmap }, annotations] = [editor, annotationsOf(editor, axis)];
  if (annotations.length + heatmap[axis].strips.length === 0) return nothing;
  const shown = shownAnnotations(data, view, axis);
  const show = (name: string) => (on: boolean) =>
    editor.changeSide(axis, { strips: on ? [...shown, name] : shown.filter((other) => other !== name) });
  const size = numberBox(
    { label: `Thickness of the strips of the ${axis}`, min: 2, max: 100 },
    view[axis].stripSize,
    (stripSize) => editor.changeSide(axis, { stripSize }),
  );
  return html`${line({ label: `Of the ${axis}`, help: 'The thickness of each strip, in pixels' }, size)}
  ${annotations.map(({ name }) => tick(html`<span class="clipped">${name}</span>`, shown.includes(name), show(name), name))}`;
}

export function annotationSettings(workspace: Workspace): TemplateResult {
  const { editor } = workspace;
  const hasStrips = AXES.some((axis) => editor.heatmap[axis].strips.length > 0);
  return group(
    'Annotations',
    html`${fileButton('Add from a table…', workspace)}
      <p class="muted">Or drop a table on the figure, or drag across names.</p>
      ${AXES.map((axis) => stripList(editor, axis))}
      ${hasStrips ? textStyle('titles', { bold: true, ...editor.view.stripStyle }, 11, (stripStyle) => editor.change({ stripStyle })) : nothing}`,
  );
}
