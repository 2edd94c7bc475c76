import { AXES } from '@egps/figures/internal';
import type { Axis } from '@egps/omics';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { choice, choiceOf, colorBox, group, numberBox, tick } from '../ui/controls.ts';
import { optionalNumber } from '../ui/optional-number.ts';
import { annotationsOf } from './annotations.ts';
import type { HeatmapEditor } from './editor.ts';
import { line, textStyle } from './fields.ts';

function cellSettings(editor: HeatmapEditor): TemplateResult {
  const { view } = editor;
  const values = html`${line(
    { label: 'Only extremes', help: 'Write only the values in this percentage at either end' },
    optionalNumber(
      'Extremes in percent',
      'All; or a %',
      view.extremes,
      (extremes) => editor.change({ extremes }),
      { min: 0, max: 50 },
    ),
  )}
  ${line(
    { label: 'Decimals' },
    optionalNumber('Decimals', 'Auto', view.decimals, (decimals) => editor.change({ decimals }), {
      min: 0,
      max: 10,
      whole: true,
    }),
  )}
  ${textStyle('values', view.valueStyle, 11, (valueStyle) => editor.change({ valueStyle }))}`;
  return group(
    'Cells',
    html`${line(
        { label: 'Shape' },
        choiceOf(
          'Shape',
          { rectangle: 'Rectangle', ellipse: 'Ellipse', triangle: 'Triangle' },
          view.shape,
          (shape) => editor.change({ shape }),
        ),
      )}
      <span class="row">
        ${tick('Borders', view.border !== null, (on) => editor.change({ border: on ? '#bebebe' : null }))}
        ${view.border ? colorBox('Colour of borders', view.border, (border) => editor.change({ border })) : nothing}
      </span>
      ${line(
        { label: 'Values', help: 'They are written where the cells have room' },
        choiceOf(
          'Values',
          { none: 'None', original: 'Original', transformed: 'Transformed' },
          view.values,
          (shown) => editor.change({ values: shown }),
        ),
      )}
      ${view.values === 'none' ? nothing : values}`,
  );
}

function nameSettings(editor: HeatmapEditor, axis: Axis): TemplateResult {
  const { names, namesFrom, nameStyle, angle } = editor.view[axis];
  const of = `${axis.slice(0, -1)} names`;
  const sources = [
    { value: '', label: 'The file' },
    ...annotationsOf(editor, axis).map(({ name }) => ({ value: name, label: name })),
  ];
  const details = html`${textStyle(of, nameStyle, 12, (style) => editor.changeSide(axis, { nameStyle: style }))}
  ${line(
    { label: 'Angle', help: 'Degrees clockwise, from −90 to 90' },
    optionalNumber(
      `Angle of ${of}`,
      'Automatic',
      angle,
      (degrees) => editor.changeSide(axis, { angle: degrees }),
      { min: -90, max: 90 },
    ),
  )}
  ${
    sources.length > 1
      ? line(
          { label: 'Taken from' },
          choice(`Source of ${of}`, sources, namesFrom ?? '', (name) =>
            editor.changeSide(axis, { namesFrom: name || null }),
          ),
        )
      : nothing
  }`;
  return html`${tick(`Names of the ${axis}`, names, (on) => editor.changeSide(axis, { names: on }))}${names ? details : nothing}`;
}

function surroundSettings(editor: HeatmapEditor): TemplateResult {
  const { view } = editor;
  const [width, height] = view.legendSize;
  const depths = AXES.map((axis) =>
    numberBox(
      { label: `Depth of the dendrogram of the ${axis}`, min: 0, max: 2000 },
      view[axis].dendrogram,
      (dendrogram) => editor.changeSide(axis, { dendrogram }),
    ),
  );
  const pen = [
    numberBox(
      { label: 'Width of the dendrograms', min: 0.1, max: 20, whole: false },
      view.dendrogramWidth,
      (dendrogramWidth) => editor.change({ dendrogramWidth }),
    ),
    colorBox('Colour of the dendrograms', view.dendrogramColor ?? '#000000', (dendrogramColor) =>
      editor.change({ dendrogramColor }),
    ),
  ];
  const bar = [
    numberBox({ label: 'Width of the legend', min: 2, max: 200 }, width, (own) =>
      editor.change({ legendSize: [own, height] }),
    ),
    numberBox({ label: 'Height of the legend', min: 10, max: 2000 }, height, (own) =>
      editor.change({ legendSize: [width, own] }),
    ),
  ];
  return group(
    'Dendrograms and legend',
    html`${line({ label: 'Lines', help: 'Their width and colour' }, pen)}
    ${line({ label: 'Depth', help: 'Of the rows and of the columns. Or drag where the branches end.' }, depths)}
    ${tick('Legend', view.legend, (legend) => editor.change({ legend }))}
    ${view.legend ? line({ label: 'Its bar', help: 'The width and the height' }, bar) : nothing}`,
  );
}

export function displaySettings(editor: HeatmapEditor): TemplateResult[] {
  return [
    cellSettings(editor),
    group(
      'Names',
      AXES.map((axis) => nameSettings(editor, axis)),
    ),
    surroundSettings(editor),
  ];
}
