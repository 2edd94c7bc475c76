import type { VcfView } from '@egps/figures';
import { MOST_VCF_ROWS, VCF_COLUMNS } from '@egps/figures/internal';
import { counted } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { button, numberBox, tick } from '../ui/controls.ts';

const FIRST_SAMPLES = 10;

/** The side panel: how many rows, and which columns. */
export function vcfSettings(
  view: VcfView,
  samples: number,
  change: (change: Partial<VcfView>) => void,
): TemplateResult {
  const column = (name: string): TemplateResult =>
    tick(name, !view.hidden.includes(name), (on) =>
      change({ hidden: on ? view.hidden.filter((other) => other !== name) : [...view.hidden, name] }),
    );
  const sampleFields = html`<div class="field">
    <span class="title">Samples</span>
    ${tick(`All ${counted(samples, 'sample')}`, view.samples === 'all', (on) => change({ samples: on ? 'all' : Math.min(samples, FIRST_SAMPLES) }))}
    ${view.samples === 'all' ? nothing : html`<label class="row">The first ${numberBox({ label: 'Number of samples', min: 0, max: samples }, view.samples, (count) => change({ samples: count }))}</label>`}
  </div>`;
  return html`<section>
    <label class="field"
      ><span class="title">Rows</span
      >${numberBox({ label: 'Rows', min: 1, max: MOST_VCF_ROWS }, view.rows, (rows) => change({ rows }))}</label
    >
    <div class="field" role="group" aria-label="Columns">
      <span class="title">Columns</span>
      <div>${VCF_COLUMNS.slice(0, samples > 0 ? undefined : -1).map(column)}</div>
    </div>
    ${samples > 0 ? sampleFields : nothing}
    ${tick('Thousands separators in POS', view.separators, (separators) => change({ separators }))}
    ${button({ label: 'Reset the widths', disabled: Object.keys(view.widths).length === 0 }, () => change({ widths: {} }))}
  </section>`;
}
