// The runs, in the side panel.
import type { SimulationRun } from '@egps/figures';
import { categoryColors } from '@egps/figures/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { button, group, numberBox, tick, valueOf } from '../ui/controls.ts';
import { ICONS } from '../ui/icons.ts';

export interface RunActions {
  /** With no change, it is removed. */
  update(run: SimulationRun, change?: Partial<SimulationRun>): void;
  restore(run: SimulationRun): void;
  /** Counted from 0. */
  openTree(run: SimulationRun, replicate: number): void;
}

function entry(run: SimulationRun, color: string, actions: RunActions): TemplateResult {
  const { label, kept, statistics, settings } = run;
  const openTree = (event: Event): void => {
    event.preventDefault();
    actions.openTree(run, ((event.target as HTMLFormElement).querySelector('input')!.valueAsNumber || 1) - 1);
  };
  return html`<div class="entry" role="group" aria-label=${label}>
    <div class="row">
      <span class="swatch" .style=${`background:${color}`}></span>
      <input
        class="grow"
        aria-label="Name of the run"
        .value=${label}
        @change=${(event: Event) => actions.update(run, { label: valueOf(event).trim() || label })}
      />
      ${button({ label: `Remove ${label}`, icon: ICONS.close, bare: true }, () => actions.update(run))}
    </div>
    <div class="row">
      <div class="grow">
        ${tick('Keep', kept, (on) => actions.update(run, { kept: on }), 'It stays, as an outline, when the next is run')}
      </div>
      ${button({ label: 'Back to its model', help: `Puts its model and settings in the builder. Its seed was ${settings.seed}.` }, () => actions.restore(run))}
    </div>
    <form class="row" @submit=${openTree}>
      <button title="The genealogy of one replicate, in the tree viewer">Open tree</button> of replicate
      ${numberBox({ label: 'Replicate', min: 1, max: statistics.segsites.length }, 1, () => undefined)}
    </form>
  </div>`;
}

export function runList(
  runs: readonly SimulationRun[],
  actions: RunActions,
): TemplateResult | typeof nothing {
  const colors = categoryColors(runs.length);
  return runs.length === 0
    ? nothing
    : group('Runs', runs.map((run, at) => entry(run, colors[at]!, actions)).reverse(), true);
}
