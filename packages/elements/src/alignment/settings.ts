import type { AlignmentView } from '@egps/figures';
import { LARGEST_CELL, schemeOf, SCHEMES, schemesFor } from '@egps/figures/internal';
import type { Alphabet } from '@egps/formats';
import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { choice, choiceOf, labelled, tick, valueOf } from '../ui/controls.ts';

const LAYOUTS = { continuous: 'Continuous', wrapped: 'Block by block' };

/** The side panel. `fitting` has the cell sizes at which everything is in view. */
export function alignmentSettings(
  view: AlignmentView,
  alphabet: Alphabet,
  fitting: Record<'cellWidth' | 'cellHeight', number>,
  change: (change: Partial<AlignmentView>) => void,
): TemplateResult {
  const zoom = (label: string, key: keyof typeof fitting): TemplateResult => {
    const least = Math.log(Math.min(2, fitting[key]));
    const slide = (event: Event): void =>
      change({ [key]: Math.min(LARGEST_CELL, Math.exp(Number(valueOf(event)))) });
    return labelled(
      label,
      html`<input
        type="range"
        aria-label=${label}
        min=${least}
        max=${Math.log(LARGEST_CELL)}
        step="any"
        .value=${live(String(Math.log(view[key] || fitting[key])))}
        @input=${slide}
      />`,
    );
  };
  const schemes = schemesFor(alphabet).map((value) => ({ value, label: SCHEMES[value].label }));
  return html`<section>
    ${labelled(
      'Layout',
      choiceOf('Layout', LAYOUTS, view.layout, (layout) => change({ layout, left: 0, top: 0 })),
    )}
    ${labelled(
      'Colours',
      choice('Colours', schemes, schemeOf(view.scheme, alphabet), (scheme) =>
        change({ scheme: scheme as AlignmentView['scheme'] }),
      ),
    )}
    ${zoom('Column width', 'cellWidth')} ${zoom('Row height', 'cellHeight')}
    <div>
      ${tick('Consensus', view.consensus, (consensus) => change({ consensus }), 'The commonest letter of each column, and the share of the sequences that have it')}
      ${tick('Only differences', view.differences, (differences) => change({ differences }), 'Letters that equal the consensus become dots')}
    </div>
    <p class="muted">
      Click a cell, a name or the ruler to select, and Shift-click to extend. Saving, distances and trees then
      take the selection.
    </p>
  </section>`;
}
