import { button, controlStyles, ICONS, pickFiles, tokens } from '@egps/elements/internal';
import { messageOf } from '@egps/runtime/internal';
import { html, LitElement } from 'lit';
import type { CSSResultGroup, TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { DataFile } from './data-file.ts';
import { dataPanel } from './data-panel.ts';
import type { DataActions } from './data-panel.ts';
import { fetchExample } from './examples.ts';
import { startPage } from './start-page.ts';
import { Tabs } from './tabs.ts';
import { toolsFor } from './tools.ts';
import type { Example, Tool } from './tool.ts';
import { workbenchStyles } from './workbench.styles.ts';

function switchTheme(): void {
  const { style } = document.documentElement;
  const isDark = style.colorScheme
    ? style.colorScheme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches;
  style.colorScheme = isDark ? 'light' : 'dark';
}

/** The shell: files on one side, and the elements that work on them on the other. */
export class Workbench extends LitElement {
  static override styles: CSSResultGroup = [tokens, controlStyles, workbenchStyles];

  @state() private files: DataFile[] = [];
  @state() private isDropTarget = false;
  @state() private exampleFault: string | undefined;

  readonly #tabs = new Tabs(this);
  readonly #examples = new Map<Example, DataFile[]>();
  readonly #actions: DataActions = {
    pick: () => void pickFiles({ multiple: true }).then((files) => this.#add(files)),
    use: (tool, chosen) => void this.#use(tool, chosen),
    tick: (file, isTicked) => {
      file.isTicked = isTicked;
      this.requestUpdate();
    },
    remove: (removed) => {
      removed.cancel();
      this.files = this.files.filter((file) => file !== removed);
    },
  };

  protected override render(): TemplateResult {
    return html`<div
      class="shell ${this.isDropTarget ? 'dropping' : ''}"
      @dragover=${this.#drag}
      @dragleave=${this.#drag}
      @drop=${this.#drag}
      @egps-open=${({ detail }: HTMLElementEventMap['egps-open']) => detail.file && void this.#receive(detail.file)}
    >
      <header class="row">
        <h1 class="grow">eGPS</h1>
        ${button({ label: 'Switch between light and dark', icon: ICONS.theme, bare: true }, switchTheme)}
      </header>
      ${dataPanel(this.files, this.#actions)}
      ${this.#tabs.render(
        startPage(
          (example) => void this.#openExample(example),
          (tool) => void this.#use(tool, []),
          this.exampleFault,
        ),
      )}
    </div>`;
  }

  readonly #drag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    // A viewer may take the files itself.
    const isOwn = !event.defaultPrevented;
    event.preventDefault();
    this.isDropTarget = isOwn && event.type === 'dragover';
    if (isOwn && event.type === 'drop') this.#add(Array.from(event.dataTransfer.files));
  };

  #add(files: readonly File[]): DataFile[] {
    const added = files.map((file) => new DataFile(file, () => this.requestUpdate()));
    // VCFs that come together are likely to be the chromosomes of one call set.
    for (const file of added)
      file.isTicked = files.filter(({ name }) => /\.vcf(\.b?gz)?$/i.test(name)).length > 1;
    this.files = [...this.files, ...added];
    return added;
  }

  /** A saved view has one use, so it opens at once. */
  async #receive(file: File): Promise<void> {
    const [added] = this.#add([file]) as [DataFile];
    await added.ready;
    const [tool] = toolsFor(added);
    if (tool && added.description?.type === 'view') await this.#use(tool, [added]);
  }

  async #use(tool: Tool, chosen: readonly DataFile[]): Promise<void> {
    const kind = chosen[0]?.description?.type === 'variants' ? 'VCFs' : 'files';
    const name = chosen.length > 1 ? `${chosen.length} ${kind}` : chosen[0]?.source.name;
    this.#tabs.open(name ? `${tool.label}: ${name}` : tool.label, await tool.open(chosen, this.files));
  }

  async #openExample(example: Example): Promise<void> {
    this.exampleFault = undefined;
    try {
      const loaded = this.#examples.get(example);
      const files = loaded?.every((file) => this.files.includes(file))
        ? loaded
        : this.#add(await fetchExample(example));
      this.#examples.set(example, files);
      await Promise.all(files.map(({ ready }) => ready));
      const chosen = example.together ? files : files.slice(0, 1);
      const tool = toolsFor(...chosen).find(({ label }) => label === (example.tool ?? label));
      if (tool) await this.#use(tool, chosen);
    } catch (error) {
      this.exampleFault = `The example could not be loaded (${messageOf(error)}).`;
    }
  }
}
