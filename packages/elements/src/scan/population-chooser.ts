import type { ByteSource } from '@egps/formats';
import { scanAnalysis } from '@egps/popgen';
import type { Population } from '@egps/popgen';
import { checkPopulations, readPopulations } from '@egps/popgen/internal';
import type { Cohort } from '@egps/popgen/internal';
import { counted, messageOf, readOption } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { pickSources } from '../core/files.ts';
import type { Host } from '../core/job.ts';
import { stemOf } from '../core/sources.ts';
import { itemsOf } from '../form/list-items.ts';
import { chosenFile } from '../form/option-controls.ts';
import type { OptionForm } from '../form/option-form.ts';
import { button, tick } from '../ui/controls.ts';
import { ICONS } from '../ui/icons.ts';
import { PopulationDialog } from './population-dialog.ts';

const ABOUT = {
  label: 'Populations',
  help:
    'A table has a sample and its population on each line. A list has the samples of one population, ' +
    'which is named after the file. With none, all the samples are one population. Columns follow the order of ticking.',
};

/** Populations from a table, from lists or from ticked samples, and the choice among them. */
export class PopulationChooser {
  lists: { name: string; source: ByteSource }[] = [];
  readonly #host: Host;
  readonly #form: OptionForm;
  readonly #dialog: PopulationDialog;
  #cohort: Cohort | undefined;
  #defined: Population[] = [];
  #fault = '';
  #readings = 0;

  constructor(host: Host, form: OptionForm) {
    [this.#host, this.#form] = [host, form];
    this.#dialog = new PopulationDialog(host, (population) =>
      this.#setMembers([...this.#members, population]),
    );
  }

  /** Reads which populations there are. A fault is shown beside them. */
  async read(cohort: Cohort | undefined): Promise<void> {
    const reading = ++this.#readings;
    this.#cohort = cohort;
    let [defined, fault] = [[] as Population[], ''];
    try {
      const files = { lists: this.lists, table: this.#form.files['table'] };
      defined = (cohort && (await readPopulations(files, { members: this.#members }, cohort, {}))) ?? [];
      if (defined.length > 0) checkPopulations(defined);
    } catch (error) {
      fault = messageOf(error);
    }
    if (reading !== this.#readings) return;
    [this.#defined, this.#fault] = [defined, fault];
    this.#host.requestUpdate();
  }

  render(): TemplateResult {
    const table = this.#form.files['table'];
    const samples = this.#cohort?.samples ?? [];
    const ticks = this.#defined.map((population) => this.#row(population));
    const control = html` ${table ? chosenFile(table, () => this.#setTable(undefined)) : nothing}
      ${this.#fault ? html`<p class="fault" role="alert">${this.#fault}</p>` : nothing}
      ${this.#fault ? this.lists.map((list) => chosenFile(list.source, () => this.#remove(list.name))) : nothing}
      ${ticks.length > 0 || this.#fault ? html`<div class="ticks">${ticks}</div>` : html`<p class="muted">All ${counted(samples.length, 'sample')} as one.</p>`}
      <div class="row wrap">
        ${button({ label: 'Table', icon: ICONS.open, help: 'Open a table of samples and their populations' }, () => void this.#openTable())}
        ${button({ label: 'Lists', icon: ICONS.open, help: 'Open a list of samples for each population' }, () => void this.#openLists())}
        ${button({ label: 'New', icon: ICONS.add, help: 'Make a population by ticking samples' }, () => this.#dialog.open())}
      </div>`;
    return this.#form.field(undefined, ABOUT, control);
  }

  /** It has a form of its own, so it goes outside the scan's. */
  renderDialog(): TemplateResult {
    return this.#dialog.render(
      this.#cohort?.samples ?? [],
      this.#defined.map(({ name }) => name),
    );
  }

  get #members(): readonly Population[] {
    return readOption(
      'members',
      scanAnalysis.options['members']!,
      this.#form.values['members'] ?? [],
    ) as Population[];
  }

  get #chosen(): readonly string[] {
    return itemsOf(this.#form.values['populations']) ?? this.#defined.map(({ name }) => name);
  }

  #row({ name, samples }: Population): TemplateResult {
    const label = html`<span class="clipped">${name}</span><span class="muted">${samples.length}</span>`;
    const others = this.#chosen.filter((other) => other !== name);
    const isOwn = [...this.lists, ...this.#members].some((own) => own.name === name);
    return html`<div class="row">
      <div class="grow">
        ${tick(label, this.#chosen.includes(name), (on) => this.#form.set('populations', on ? [...others, name] : others))}
      </div>
      ${isOwn ? button({ label: `Remove ${name}`, icon: ICONS.close, bare: true }, () => this.#remove(name)) : nothing}
    </div>`;
  }

  /** A change in what is defined ticks all of it again. */
  #changed(): void {
    this.#form.set('populations', undefined);
    void this.read(this.#cohort);
  }

  #setMembers(members: readonly Population[]): void {
    this.#form.set('members', members.length > 0 ? members : undefined);
    this.#changed();
  }

  #setTable(table: ByteSource | undefined): void {
    this.#form.files = { ...this.#form.files, table };
    this.#changed();
  }

  #remove(name: string): void {
    this.lists = this.lists.filter((list) => list.name !== name);
    this.#setMembers(this.#members.filter((population) => population.name !== name));
  }

  async #openTable(): Promise<void> {
    const [table] = await pickSources();
    if (table) this.#setTable(table);
  }

  async #openLists(): Promise<void> {
    const added = (await pickSources({ multiple: true })).map((source) => ({ name: stemOf(source), source }));
    if (added.length === 0) return;
    this.lists = [...this.lists.filter(({ name }) => !added.some((list) => list.name === name)), ...added];
    this.#changed();
  }
}
