import type { DistancesView } from '@egps/figures';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { choice, labelled, numberBox } from '../ui/controls.ts';

const MODES = [
  { value: 'table', label: 'A table' },
  { value: 'heatmap', label: 'A heat map' },
];
const TRIANGLES = [
  { value: 'lower', label: 'Lower left' },
  { value: 'upper', label: 'Upper right' },
];

export function distancesSettings(
  view: DistancesView,
  change: (change: Partial<DistancesView>) => void,
): TemplateResult {
  const forTable = html`${labelled(
    'Distances at',
    choice('Distances at', TRIANGLES, view.triangle, (triangle) =>
      change({ triangle: triangle as DistancesView['triangle'] }),
    ),
  )}
  ${labelled(
    'Decimal places',
    numberBox({ label: 'Decimal places', min: 0, max: 10 }, view.decimals, (decimals) =>
      change({ decimals }),
    ),
  )}`;
  return html`<section>
    ${labelled(
      'Show as',
      choice('Show as', MODES, view.mode, (mode) => change({ mode: mode as DistancesView['mode'] })),
    )}
    ${view.mode === 'table' ? forTable : nothing}
  </section>`;
}
