// From a gene or a region in any element to the next step.
import { browserUrl } from '@egps/genomes';
import type { GenomeBrowser } from '@egps/genomes';
import type { Content } from '../core/data-element.ts';
import { askToOpen } from '../core/events.ts';
import type { OpenRequest } from '../core/events.ts';
import type { Host } from '../core/job.ts';
import { Onward } from '../core/onward.ts';
import type { PopupItem } from '../ui/popup-menu.ts';

type Attempt = (action: () => Promise<void> | void) => () => void;
type Step = OpenRequest & Required<Pick<OpenRequest, 'element'>>;

const registerGene = (): Promise<unknown> => import('./register.ts');

/** The page may take a request, or change it and let it open here. */
export class Connections {
  readonly #host: Host;
  readonly #attempt: Attempt;
  readonly #onward: Onward;

  constructor(host: Host, attempt: Attempt) {
    [this.#host, this.#attempt, this.#onward] = [host, attempt, new Onward(host)];
  }

  /** What every gene and region offers. */
  items(query: string): PopupItem[] {
    const gene = (label: string, as: 'tree' | 'alignment'): PopupItem => ({
      label,
      press: this.step(() => {
        const title = `${as === 'tree' ? 'Gene tree' : 'Alignment'}: ${query}`;
        const options = { ...this.#links, query, as };
        return { action: `gene-${as}`, query, element: { tag: 'egps-gene', title, properties: { options } } };
      }, registerGene),
    });
    return [
      gene('Build the gene tree', 'tree'),
      gene('View the alignment', 'alignment'),
      { label: 'Open in the genome browser', press: this.#attempt(() => this.browse(query)) },
    ];
  }

  /** What a button does to go on to an element, which `register` defines. */
  step(request: () => Step | Promise<Step>, register?: () => Promise<unknown>): () => void {
    return this.#attempt(async () => this.#onward.offer(await request(), register));
  }

  /** `known` is the assembly of the query, where that is no preference. */
  browse(
    query: string,
    { browser, assembly: known }: { browser?: GenomeBrowser | undefined; assembly?: string | undefined } = {},
  ): void {
    const url = browserUrl(query, {
      browser: browser ?? this.#links.browser,
      assembly: known ?? this.#links.assembly,
    });
    const request: OpenRequest = { action: 'genome-browser', query, url, ...(known && { assembly: known }) };
    if (askToOpen(this.#host, request)) return;
    open(request.url, '_blank', 'noopener,noreferrer');
  }

  close(): void {
    this.#onward.close();
  }

  render(back: string): Content {
    return this.#onward.render(back);
  }

  /** The host's attributes `browser` and `assembly`. */
  get #links(): { browser?: GenomeBrowser; assembly?: string } {
    const entries = ['browser', 'assembly'].map((name) => [name, this.#host.getAttribute(name)] as const);
    return Object.fromEntries(entries.filter(([, value]) => value));
  }
}
