import type { CircView } from '@egps/figures';
import { circOptionsOf, completeCircView } from '@egps/figures/internal';
import { urlSource } from '@egps/formats';
import type { ByteSource } from '@egps/formats';
import { circAnalysis } from '@egps/omics';
import type { CircInputs, CircOptions } from '@egps/omics';
import { CIRC_OPTIONS, circRnaTest } from '@egps/omics/internal';
import { messageOf, readOption } from '@egps/runtime/internal';
import type { OptionValue } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import type { Host } from '../core/job.ts';
import { fileControl, optionControl } from '../form/option-controls.ts';
import { OptionForm } from '../form/option-form.ts';
import { choiceOf, group, labelled, valueOf } from '../ui/controls.ts';
import type { Viewer } from './interaction.ts';

const ORDERS: Record<CircView['order'], string> = {
  reads: 'Most BSJ reads first',
  position: 'Along the genome',
  file: 'As in the file',
};
const PAIRS: Record<CircView['pairs'], string> = {
  fit: 'Fitted to the height',
  spread: 'Spread out',
  none: 'Hidden',
};

/** The side panel. */
export class CircSettings {
  readonly #host: Host;
  readonly #form: OptionForm;
  /** What was typed and refused, until the view changes. */
  #refused: { view: CircView; key: string; typed: OptionValue | undefined; fault: string } | undefined;

  constructor(host: Host) {
    [this.#host, this.#form] = [host, new OptionForm(host)];
  }

  /** A file from disk, or from an address. */
  file(
    key: keyof CircInputs,
    source: ByteSource | undefined,
    set: (source: ByteSource | undefined) => void,
  ): TemplateResult {
    const input = circAnalysis.inputs[key]!;
    const fetched = (event: Event): void => {
      const address = valueOf(event).trim();
      if (address) set(urlSource(address));
    };
    const address = html`<input
      aria-label=${`${input.label}: address`}
      placeholder="or its address (URL)"
      spellcheck="false"
      @change=${fetched}
    />`;
    return this.#form.field(
      undefined,
      input,
      html`${fileControl(input.label, source, set)}${source ? nothing : address}`,
    );
  }

  render(viewer: Viewer): TemplateResult {
    const { view } = viewer;
    const filters = Object.keys(CIRC_OPTIONS).map((key) => this.#option(viewer, key as keyof CircOptions));
    const display = [
      labelled(
        'Order',
        choiceOf('Order', ORDERS, view.order, (order) => viewer.change({ order, first: 0 })),
      ),
      labelled(
        'Read pairs',
        choiceOf('Read pairs', PAIRS, view.pairs, (pairs) => viewer.change({ pairs })),
      ),
    ];
    return html`${group('Filters', filters, true)}${group('Display', display, true)}`;
  }

  #option(viewer: Viewer, key: keyof CircOptions): TemplateResult {
    const [{ view }, option] = [viewer, CIRC_OPTIONS[key]];
    const refused = this.#refused?.view === view && this.#refused.key === key ? this.#refused : undefined;
    const set = (typed: OptionValue | undefined): void => {
      this.#refused = undefined;
      this.#host.requestUpdate();
      try {
        const change = { [key]: typed && readOption(option.label, option, typed) };
        circRnaTest(circOptionsOf(completeCircView({ ...view, ...change })));
        viewer.change(key === 'maxIsoforms' ? change : { ...change, first: 0 });
      } catch (error) {
        this.#refused = { view, key, typed, fault: messageOf(error) };
      }
    };
    const control = optionControl(
      option,
      refused ? refused.typed : circOptionsOf(view)[key],
      refused !== undefined,
      set,
    );
    return this.#form.field(
      undefined,
      option,
      html`${control}${refused ? html`<p class="fault">${refused.fault}</p>` : nothing}`,
    );
  }
}
