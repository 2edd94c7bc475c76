import type { ColorStop, HeatmapView } from '@egps/figures';
import { evenStops, HEATMAP_SCHEMES, shortNumber, toHex } from '@egps/figures/internal';
import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { Dices } from 'lucide';
import { button, choice, colorBox, group, tick } from '../ui/controls.ts';
import { optionalNumber } from '../ui/optional-number.ts';
import type { HeatmapEditor } from './editor.ts';
import { line } from './fields.ts';
import type { GradientDesigner } from './gradient-designer.ts';

const SCHEMES = [
  { value: 'auto', label: 'Automatic' },
  ...Object.keys(HEATMAP_SCHEMES).map((value) => ({ value, label: value })),
];

/** Two deep hues that are far apart, and a pale one between them. Hues are in turns. */
function randomStops(): ColorStop[] {
  const shade = (hue: number, level: number, depth: number): string =>
    toHex(
      [0, 1, 2].map((channel) => Math.round(level + depth * Math.cos(2 * Math.PI * (hue - channel / 3)))),
    );
  const hue = Math.random();
  return evenStops([
    shade(hue, 95, 85),
    shade(Math.random(), 243, 12),
    shade(hue + 0.35 + 0.3 * Math.random(), 105, 95),
  ]);
}

export function colorSettings(editor: HeatmapEditor, designer: GradientDesigner): TemplateResult {
  const {
    view,
    heatmap: { scale },
  } = editor;
  const schemes = view.stops ? [{ value: '', label: 'Your own' }, ...SCHEMES] : SCHEMES;
  const end = (key: 'least' | 'midpoint' | 'most', label: string, usual: number): TemplateResult =>
    line(
      { label, help: 'Leave it empty to follow the values' },
      optionalNumber(label, shortNumber(usual), view[key], (value) => editor.change({ [key]: value })),
    );
  return group(
    'Colours',
    html`<span class="row tight">
        ${choice('Colour scheme', schemes, view.stops ? '' : view.scheme, (scheme) => editor.change({ scheme: scheme as HeatmapView['scheme'], stops: null }))}
        ${button({ label: 'Random colours', icon: Dices, bare: true }, () => editor.change({ stops: randomStops() }))}
      </span>
      ${designer.render(scale.stops, (stops, gesture) => editor.change({ stops }, {}, gesture))}
      ${end('least', 'Lower limit', scale.low)}${end('midpoint', 'Midpoint', scale.middle)}${end('most', 'Upper limit', scale.high)}
      ${tick('Centre on zero', view.symmetric, (symmetric) => editor.change({ symmetric }), 'For values of both signs')}
      ${tick('Leave outliers off the scale', view.trim, (trim) => editor.change({ trim }), 'The farthest 1% at either end, of a thousand values or more')}
      ${line(
        { label: 'Missing cells' },
        colorBox('Colour of missing cells', view.missingColor, (missingColor) =>
          editor.change({ missingColor }),
        ),
      )}`,
  );
}
