// From files, records and the elements' requests to tabs.
import type { OpenRequest } from '@egps/elements';
import { baseName, isFileLike, toSource } from '@egps/elements/internal';
import { blobSource, describeSource } from '@egps/formats';
import type { Description } from '@egps/formats';
import { readSavedView } from '@egps/formats/internal';
import { counted } from '@egps/runtime/internal';
import { completed } from './tools/connections.ts';
import type { DataFile } from './data/data-file.ts';
import { webAddress } from './data/web-address.ts';
import { offersFor } from './data/offers.ts';
import { fetchExample } from './tools/examples.ts';
import type { HistoryRecord } from './history/record.ts';
import { preferredOptions } from './preferences/defaults.ts';
import type { Shell } from './shell.ts';
import type { Tab, Viewer } from './tabs.ts';
import type { Example, Tool } from './tools/tool.ts';

function titleOf({ label }: Tool, chosen: readonly DataFile[]): string {
  const name = chosen.length > 1 ? `${chosen.length} files` : chosen[0] && baseName(chosen[0].source);
  return name ? `${label}: ${name}` : label;
}

/** Until its first work has ended. */
function settled({ element, life }: Tab, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    element.addEventListener('egps-busy', ({ detail }) => detail.busy || resolve());
    for (const type of ['egps-load', 'egps-error']) element.addEventListener(type, () => resolve());
    AbortSignal.any([life.signal, signal]).addEventListener('abort', () => resolve());
  });
}

export class Opener {
  readonly #shell: Shell;
  readonly #examples = new Map<string, DataFile>();

  constructor(shell: Shell) {
    this.#shell = shell;
  }

  /** Several runs are a batch, in which each waits for the one before. */
  async run(tool: Tool, runs: readonly (readonly DataFile[])[]): Promise<void> {
    if (runs.length === 1) {
      await this.#use(tool, runs[0]!);
      return;
    }
    await this.#shell.tasks.run(
      `${tool.label} of ${counted(runs.length, 'file')}`,
      async ({ signal, onProgress }) => {
        for (const [at, chosen] of runs.entries()) {
          if (signal.aborted) return;
          onProgress?.({ stage: `${at + 1} of ${runs.length}`, fraction: at / runs.length });
          const tab = await this.#use(tool, chosen);
          if (tab) await settled(tab, signal);
        }
      },
    );
  }

  async example({ files: names, together, tool: label }: Example): Promise<void> {
    const { data, tools } = this.#shell;
    const lacking = names.filter((name) => !data.files.includes(this.#examples.get(name)!));
    for (const file of data.add(
      (await Promise.all(lacking.map(fetchExample))).map((each) => blobSource(each)),
    ))
      this.#examples.set(file.source.name, file);
    const files = names.map((name) => this.#examples.get(name)!);
    data.select(together ? files : files.slice(0, 1));
    await Promise.all(files.map(({ ready }) => ready));
    const offer = offersFor(tools, together ? files : files.slice(0, 1)).find(
      ({ tool }) => tool.label === label,
    );
    const tool = offer?.tool ?? tools.find((each) => each.label === label);
    if (tool) await this.run(tool, offer?.runs ?? [[]]);
  }

  /** A result joins the data. A saved view has one use, so it opens at once. */
  async receive(file: File): Promise<void> {
    const added = this.#shell.data.add([blobSource(file)]);
    await added[0]!.ready;
    const [offer] = offersFor(this.#shell.tools, added);
    if (offer && added[0]!.description?.type === 'view') await this.run(offer.tool, offer.runs);
  }

  async request(asked: OpenRequest): Promise<void> {
    const { file, element, url } = completed(asked, this.#shell.data.files, this.#shell.preferences);
    if (url) open(webAddress(url), '_blank', 'noopener,noreferrer');
    if (file) return this.receive(file);
    if (!element) return;
    const { data, options } = element.properties as { data?: unknown; options?: object };
    const [first] = [data].flat();
    const description = isFileLike(first)
      ? await describeSource(toSource(first), { countRecords: false }).catch(() => undefined)
      : undefined;
    const viewer = Object.assign(document.createElement(element.tag), {
      controls: true,
      opens: true,
      ...element.properties,
    });
    this.#show(element.title, viewer, description, options);
  }

  async reopen(record: HistoryRecord): Promise<void> {
    const file = await this.#shell.history.resultOf(record);
    if (!file)
      return this.#shell.notify(
        `The result of this record was not kept.${record.command ? ' Its command makes it again.' : ''}`,
      );
    const kind = (await readSavedView(blobSource(file)).catch(() => undefined))?.kind;
    if (kind === 'workbench' || !customElements.get(`egps-${kind}`)) return this.receive(file);
    const viewer = Object.assign(document.createElement(`egps-${kind}`), {
      controls: true,
      opens: true,
      data: file,
    });
    const [input] = record.inputs;
    this.#shell.tabs.open(input ? `${record.title}: ${baseName(input)}` : record.title, viewer, {
      command: record.command ?? undefined,
    });
  }

  async #use(tool: Tool, chosen: readonly DataFile[]): Promise<Tab | undefined> {
    const { data, database, server } = this.#shell;
    await database.ready;
    const viewer = await tool.open(chosen, data.files, server);
    return (
      viewer &&
      this.#show(
        titleOf(tool, chosen),
        viewer,
        chosen[0]?.description,
        (viewer as { options?: object }).options,
      )
    );
  }

  #show(
    title: string,
    viewer: Viewer,
    description: Description | undefined,
    options: object | undefined,
  ): Tab {
    const preferred = Object.entries(
      preferredOptions(viewer.localName, description, this.#shell.preferences),
    ).filter(([, value]) => value !== undefined);
    if (preferred.length > 0 && description?.type !== 'view')
      Object.assign(viewer, { options: { ...Object.fromEntries(preferred), ...options } });
    this.#shell.log.add(`Opened ${title}`);
    return this.#shell.tabs.open(title, viewer);
  }
}
