import type { Figure, GeneData, GeneView } from '@egps/figures';
import { completeAlignmentView, completeDistancesView, completeTreeView } from '@egps/figures/internal';
import { html } from 'lit';
import type { TemplateResult } from 'lit';

export type ResultKind = Exclude<GeneView['show'], 'species'>;

type Viewer = HTMLElement & { view: object };

/** The page listens to the host, and would take these for the host's own. */
const OWN_EVENTS = ['egps-load', 'egps-progress', 'egps-busy', 'egps-change'];

/** The element that shows a gene's tree, distances or alignment. Its view is part of the gene's. */
export class ResultViewer {
  readonly #change: (change: Partial<GeneView>) => void;
  #shown: { model: object; view: object; element: Viewer } | undefined;

  constructor(change: (change: Partial<GeneView>) => void) {
    this.#change = change;
  }

  render(data: GeneData, view: GeneView, theme: string | undefined): TemplateResult | HTMLElement {
    const kind = view.show as ResultKind;
    const model = data[kind];
    if (!model)
      return html`<p class="muted">
        There ${kind === 'tree' ? 'is no tree' : 'are no distances'} for this alignment.
      </p>`;
    if (this.#shown?.model !== model)
      this.#shown = { model, view: view[kind], element: this.#make(kind, model, view[kind]) };
    if (this.#shown.view !== view[kind]) this.#shown.element.view = this.#shown.view = view[kind];
    return Object.assign(this.#shown.element, { theme });
  }

  #make(kind: ResultKind, data: object, view: object): Viewer {
    const element = Object.assign(document.createElement(`egps-${kind}`) as Viewer, {
      readonly: true,
      data,
      view,
    });
    element.addEventListener('egps-change', ({ detail }) => this.#change({ [kind]: detail.view }));
    for (const type of OWN_EVENTS) element.addEventListener(type, (event) => event.stopPropagation());
    return element;
  }
}

/** One of the results, as a figure of its own kind. */
export function figureOf({ tree, distances, alignment }: GeneData, view: GeneView, kind: ResultKind): Figure {
  if (kind === 'tree') return { kind, data: { trees: [tree!] }, view: completeTreeView(view.tree) };
  if (kind === 'distances') return { kind, data: distances!, view: completeDistancesView(view.distances) };
  return { kind, data: alignment, view: completeAlignmentView(view.alignment) };
}
