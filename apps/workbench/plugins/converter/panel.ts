import type { PluginFile, PluginHost } from '@egps/elements/plugin';
import { html, nothing, render } from 'lit';
import type { TemplateResult } from 'lit';
import { archiveOf } from './archive.ts';
import { ALIGNMENT_SUFFIXES, converted, TREE_SUFFIXES } from './conversion.ts';
import type { Targets } from './conversion.ts';

interface Conversion {
  /** While it waits or runs. */
  cancel?: AbortController | undefined;
  fraction?: number | undefined;
  messages: string[];
  result?: File;
}

function save(file: File): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(file),
    download: file.name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

class Converter {
  readonly element: HTMLElement = document.createElement('div');
  readonly #host: PluginHost;
  readonly #conversions = new Map<PluginFile, Conversion>();
  readonly #targets: Targets = { alignments: 'fasta', trees: 'newick' };
  #queue = Promise.resolve();
  #fault = '';

  constructor(host: PluginHost) {
    this.#host = host;
    this.element.style.cssText = 'display:grid;gap:12px';
    host.files.onChange(() => this.#render());
    this.#render();
  }

  #convert(files: readonly PluginFile[]): void {
    for (const file of files.filter((each) => !this.#conversions.get(each)?.cancel)) {
      const [own, targets]: [Conversion, Targets] = [
        { cancel: new AbortController(), messages: [] },
        { ...this.#targets },
      ];
      this.#conversions.set(file, own);
      const { signal } = own.cancel!;
      this.#queue = this.#queue.then(() => this.#run(file, own, targets, signal));
    }
    this.#render();
  }

  async #run(file: PluginFile, own: Conversion, targets: Targets, signal: AbortSignal): Promise<void> {
    try {
      own.result = await this.#host.runTask(
        file.name,
        (task) => {
          const onProgress: typeof task.onProgress = (progress) => {
            task.onProgress?.(progress);
            own.fraction = progress.fraction;
            this.#render();
          };
          return converted(file, targets, {
            ...task,
            onProgress,
            onWarning: (message) => own.messages.push(message),
          });
        },
        signal,
      );
    } catch (error) {
      own.messages = [(error as Error).name === 'AbortError' ? 'Cancelled.' : (error as Error).message];
    }
    own.cancel = undefined;
    this.#render();
  }

  #row(file: PluginFile, isSelected: boolean): TemplateResult {
    const own = this.#conversions.get(file);
    const { cancel, fraction, result, messages = [] } = own ?? {};
    const stop = (): void => {
      cancel!.abort();
      Object.assign(own!, { cancel: undefined, messages: ['Cancelled.'] });
      this.#render();
    };
    return html`<tr>
      <td>${isSelected ? html`<strong>${file.name}</strong>` : file.name}</td>
      <td>${file.format}</td>
      <td style="white-space:normal">
        <div class="row wrap">
          ${cancel ? html`<progress aria-label="Converting" max="1" value=${fraction ?? nothing}></progress><button @click=${stop}>Cancel</button>` : nothing}
          ${result ? html`<button @click=${() => save(result)}>Save ${result.name}</button><button @click=${() => this.#host.open(result)}>Add to the data</button>` : nothing}
        </div>
        ${messages.map((message) => html`<p class=${result ? 'warning' : 'fault'}>${message}</p>`)}
      </td>
    </tr>`;
  }

  #render(): void {
    const { files } = this.#host;
    const [all, selected] = [files.all(), files.selected()];
    const results = all.flatMap((file) => this.#conversions.get(file)?.result ?? []);
    const attempt = (action: () => Promise<void>) => (): void =>
      void action()
        .then(
          () => '',
          (error: Error) => error.message,
        )
        .then((fault) => ((this.#fault = fault), this.#render()));
    const target = (label: string, key: keyof Targets, formats: object): TemplateResult =>
      html`<label class="row"
        >${label}
        <select
          @change=${(event: Event) => Object.assign(this.#targets, { [key]: (event.target as HTMLSelectElement).value })}
        >
          ${Object.keys(formats).map((format) => html`<option>${format}</option>`)}
        </select></label
      >`;
    render(
      html`<p class="muted">
          It converts the alignments, trees and saved trees in the data panel. EMF becomes MAF, and MAF one
          alignment.
        </p>
        <div class="row wrap">
          <button @click=${attempt(() => files.import('files'))}>Add files</button>
          <button @click=${attempt(() => files.import('folder'))}>Add a folder</button>
          ${target('Alignments to', 'alignments', ALIGNMENT_SUFFIXES)}
          ${target('Trees to', 'trees', TREE_SUFFIXES)}
        </div>
        <div class="row wrap">
          <button class="primary" ?disabled=${all.length === 0} @click=${() => this.#convert(all)}>
            Convert all
          </button>
          <button ?disabled=${selected.length === 0} @click=${() => this.#convert(selected)}>
            Convert the ${selected.length} selected
          </button>
          <button
            ?disabled=${results.length === 0}
            @click=${attempt(async () => save(await archiveOf(results)))}
          >
            Save all as a ZIP
          </button>
        </div>
        ${this.#fault ? html`<p class="fault" role="alert">${this.#fault}</p>` : nothing}
        ${
          all.length === 0
            ? nothing
            : html`<table>
                <thead>
                  <tr>
                    <th>File</th>
                    <th>Format</th>
                    <th>Result</th>
                  </tr>
                </thead>
                <tbody>
                  ${all.map((file) => this.#row(file, selected.includes(file)))}
                </tbody>
              </table>`
        }`,
      this.element,
    );
  }
}

export function converterPanel(host: PluginHost): HTMLElement {
  return new Converter(host).element;
}
