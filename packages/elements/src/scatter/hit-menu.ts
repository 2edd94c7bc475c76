import type { Figure } from '@egps/figures';
import { counted } from '@egps/runtime/internal';
import type { Content } from '../core/data-element.ts';
import { emit } from '../core/events.ts';
import { download, textBlob } from '../core/files.ts';
import type { Host } from '../core/job.ts';
import { Onward } from '../core/onward.ts';
import { savedFile } from '../core/saved.ts';
import type { PopupItem } from '../ui/popup-menu.ts';
import { listText, namesOf, vennOf } from './hits.ts';
import type { HitSet } from './hits.ts';
import type { Workspace } from './workspace.ts';

/** What an element makes of its hits. */
export interface HitSources {
  stem: string;
  /** What is compared. */
  title: string;
  /** Absent where the values are not known. */
  heatmap?: ((rows: readonly number[]) => Figure) | undefined;
  /** For a Venn diagram of this result alone. */
  sets(): HitSet[];
}

const registered = {
  heatmap: () => import('../heatmap/register.ts'),
  venn: () => import('../venn/register.ts'),
};

/** Where the hits go on to: the page, if it `opens` them, and else an element over this one. */
export class HitMenu {
  readonly #host: Host & { opens: boolean };
  readonly #onward: Onward;
  /** Those of earlier comparisons. */
  #kept: HitSet[] = [];

  constructor(host: Host & { opens: boolean }) {
    [this.#host, this.#onward] = [host, new Onward(host)];
  }

  items(workspace: Workspace, sources: HitSources): PopupItem[] {
    const { hits, findings } = workspace;
    const [{ stem, heatmap }, members] = [sources, namesOf(findings.names, hits)];
    const isKept = this.#kept.some((set) => set.members.join('\n') === members.join('\n'));
    const all = isKept
      ? this.#kept
      : [...this.#kept, { name: this.#freeName(sources.title || stem), members }];
    const item = (label: string, action: () => Promise<void> | void): PopupItem => ({
      label,
      press: workspace.attempt(action),
    });
    const venn = (): Promise<void> => this.#open('venn', vennOf(all.length > 1 ? all : sources.sets()), stem);
    return [
      ...(heatmap ? [item('Open as a heat map', () => this.#open('heatmap', heatmap(hits), stem))] : []),
      item(
        all.length > 1 ? `Open ${all.length} sets of hits as a Venn diagram` : 'Open as a Venn diagram',
        venn,
      ),
      ...(isKept ? [] : [item('Keep, to compare with later hits', () => void (this.#kept = all))]),
      ...(this.#kept.length > 0
        ? [item(`Forget ${counted(this.#kept.length, 'kept set')}`, () => void (this.#kept = []))]
        : []),
      item('Save as a list', () => download(textBlob([listText(members)]), `${stem}.hits.txt`)),
    ];
  }

  close(): void {
    this.#onward.close();
  }

  render(): Content {
    return this.#onward.render('Back to the results');
  }

  #freeName(title: string): string {
    const taken = new Set(this.#kept.map(({ name }) => name));
    let [name, copy] = [title, 1];
    while (taken.has(name)) name = `${title} (${++copy})`;
    return name;
  }

  async #open(kind: keyof typeof registered, figure: Figure, stem: string): Promise<void> {
    const file = await savedFile(figure, `${stem}.hits.${kind}`);
    if (this.#host.opens) return emit(this.#host, 'egps-open', { file });
    await registered[kind]();
    this.#onward.open(`egps-${kind}`, { data: file });
  }
}
