import type { DistancesView } from '@egps/figures';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { choiceOf, labelled, numberBox } from '../ui/controls.ts';

const MODES = { table: 'A table', heatmap: 'A heat map' };
const TRIANGLES = { lower: 'Lower left', upper: 'Upper right' };

export function distancesSettings(
  view: DistancesView,
  change: (change: Partial<DistancesView>) => void,
): TemplateResult {
  const forTable = html`${labelled(
    'Distances at',
    choiceOf('Distances at', TRIANGLES, view.triangle, (triangle) => change({ triangle })),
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
      choiceOf('Show as', MODES, view.mode, (mode) => change({ mode })),
    )}
    ${view.mode === 'table' ? forTable : nothing}
  </section>`;
}
