import type { ScanView } from '@egps/figures';
import type { ScanTable } from '@egps/popgen';
import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { tick } from '../ui/controls.ts';

/** A tick for each series that can be drawn. */
export function displaySettings(
  { series }: ScanTable,
  { hidden }: ScanView,
  change: (change: Partial<ScanView>) => void,
): TemplateResult {
  const ticks = series.map(({ name }) =>
    tick(html`<span class="clipped">${name}</span>`, !hidden.includes(name), (on) =>
      change({ hidden: on ? hidden.filter((other) => other !== name) : [...hidden, name] }),
    ),
  );
  return html`<section>
    <h3>Show</h3>
    <div class="ticks">${ticks}</div>
  </section>`;
}
