import type { Matrix } from '@egps/formats';
import { css, html, nothing } from 'lit';
import type { CSSResult, TemplateResult } from 'lit';
import type { Host } from '../core/job.ts';
import { button, valueOf } from '../ui/controls.ts';

export interface NamedSamples {
  name: string;
  /** In the order in which they were clicked. */
  samples: readonly string[];
}

const ROLES = ['Reference', 'Compared'];
const NAMES = ['control', 'treated'];

export const pickerStyles: CSSResult = css`
  .picker {
    position: absolute;
    inset: 0;
    z-index: 1;
    display: flex;
    flex-direction: column;
    gap: 12px;
    padding: 16px;
    overflow: auto;
    background: var(--background);
  }
  .stage:has(.picker) .status.muted {
    display: none;
  }
  .stage:has(.picker) .findings {
    visibility: hidden;
  }
  .picker [data-group='0'] {
    --own: #1f83c4;
  }
  .picker [data-group='1'] {
    --own: #d55e00;
  }
  .picker [data-group] :is(input, button),
  .picker button[data-group] {
    border-color: var(--own);
  }
  .picker [aria-pressed='true'] {
    background-color: color-mix(in srgb, var(--own) 25%, transparent);
    color: inherit;
  }
  .picker .groups input {
    width: 130px;
  }
  .picker .groups {
    column-gap: 20px;
  }
  .picker .columns {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(200px, 1fr));
    gap: 4px;
    min-height: 64px;
    overflow: auto;
    align-content: start;
    user-select: none;
  }
  .picker .columns button {
    justify-content: start;
    text-align: left;
  }
`;

/** Two groups, made by clicking a matrix's columns. */
export class ColumnPicker {
  isOpen = false;
  readonly #host: Host;
  #groups: NamedSamples[] = [];
  #active = 0;
  #last = 0;

  constructor(host: Host) {
    this.#host = host;
  }

  open(groups: readonly NamedSamples[] = []): void {
    this.#groups = NAMES.map((name, at) => groups[at] ?? { name, samples: [] });
    [this.isOpen, this.#active, this.#last] = [true, 0, 0];
    this.#host.requestUpdate();
  }

  close(): void {
    this.isOpen = false;
    this.#host.requestUpdate();
  }

  render(
    { columnNames, columnAnnotations = [] }: Matrix,
    actions: { compare(groups: readonly NamedSamples[]): void; chooseTable(): void; canCancel: boolean },
  ): TemplateResult {
    const groups = this.#groups;
    const others = [...new Set(columnNames)].filter((name) => !groups[0]!.samples.includes(name));
    const isReady = groups.every(({ samples }) => samples.length > 0) && groups[0]!.name !== groups[1]!.name;
    return html`<div class="picker" part="picker">
      <p>
        <strong>Which samples are compared?</strong> Choose a group and click its columns; Shift-click takes a
        range. For pairs, click both groups in the same order.
      </p>
      <div class="row wrap groups">${groups.map((_, at) => this.#group(at))}</div>
      <div class="columns" role="group" aria-label="Columns">
        ${columnNames.map((_, at) => this.#column(columnNames, at, columnAnnotations[0]?.values[at]))}
      </div>
      ${groups[0]!.name === groups[1]!.name ? html`<p class="fault">The groups need different names.</p>` : nothing}
      <div class="row wrap">
        ${button({ label: 'Compare', primary: true, disabled: !isReady }, () => actions.compare(groups))}
        ${button({ label: 'Compare with all the rest', disabled: groups[0]!.samples.length === 0 || others.length === 0 }, () => actions.compare([groups[0]!, { name: groups[1]!.name, samples: others }]))}
        ${button({ label: 'Use a sample table…' }, () => actions.chooseTable())}
        ${button({ label: 'Clear' }, () => this.open())}
        ${actions.canCancel ? button({ label: 'Cancel' }, () => this.close()) : nothing}
      </div>
    </div>`;
  }

  #group(at: number): TemplateResult {
    const { name, samples } = this.#groups[at]!;
    const activate = (): void => {
      this.#active = at;
      this.#host.requestUpdate();
    };
    const rename = (event: Event): void => {
      // A command names a group before its "=".
      const typed = valueOf(event).replaceAll('=', ' ').trim() || NAMES[at]!;
      this.#groups = this.#groups.with(at, { name: typed, samples: this.#groups[at]!.samples });
      activate();
    };
    return html`<span class="row" data-group=${at}>
      ${button({ label: `${ROLES[at]} (${samples.length})`, pressed: at === this.#active }, activate)}
      <input aria-label=${`Name of the ${ROLES[at]!.toLowerCase()} group`} .value=${name} @change=${rename} />
    </span>`;
  }

  #column(names: readonly string[], at: number, about: string = ''): TemplateResult {
    const name = names[at]!;
    const group = this.#groups.findIndex(({ samples }) => samples.includes(name));
    const click = ({ shiftKey }: MouseEvent): void => {
      const clicked = shiftKey ? names.slice(Math.min(at, this.#last), Math.max(at, this.#last) + 1) : [name];
      const joins = shiftKey || group !== this.#active;
      this.#groups = this.#groups.map((own, index) => ({
        name: own.name,
        samples:
          joins && index === this.#active
            ? [...new Set([...own.samples, ...clicked])]
            : own.samples.filter((sample) => !clicked.includes(sample)),
      }));
      this.#last = at;
      this.#host.requestUpdate();
    };
    const own = this.#groups[group];
    return html`<button
      type="button"
      title=${`${name} ${about}`}
      aria-label=${name}
      aria-description=${own?.name ?? 'In no group'}
      aria-pressed=${own !== undefined}
      data-group=${own ? group : nothing}
      @click=${click}
    >
      <span class="clipped">${name}${about ? html`<br /><span class="muted">${about}</span>` : nothing}</span>
      ${own ? html`<span class="end">${'RC'[group]}${own.samples.indexOf(name) + 1}</span>` : nothing}
    </button>`;
  }
}
