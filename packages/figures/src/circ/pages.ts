import type { CircRna } from '@egps/formats';
import { filterCircRnas } from '@egps/omics';
import type { Reconstruction } from '@egps/omics';
import { quantifyIsoforms, spliceGraph } from '@egps/omics/internal';
import type { SpliceGraph } from '@egps/omics/internal';
import { Memo } from '../memo.ts';
import type { CircData } from './data.ts';
import { circOptionsOf, MOST_PANELS } from './view.ts';
import type { CircView } from './view.ts';

export interface Studied {
  graph: SpliceGraph;
  /** Or why there is none. */
  reconstruction: Reconstruction | string;
}

export interface CircPage {
  /** A circRNA for each panel; a last page leaves some empty. */
  slots: (CircRna | undefined)[];
  /** The places, among those kept, of the circRNAs in the panels that turn. */
  places: number[];
  /** The `first` of the pages before and after, where there are any. */
  previous: number | undefined;
  next: number | undefined;
}

function ordered(circles: CircRna[], order: CircView['order']): CircRna[] {
  if (order === 'file') return circles;
  if (order === 'reads') return circles.toSorted((a, b) => b.reads - a.reads);
  const { compare } = new Intl.Collator('en', { numeric: true });
  return circles.toSorted((a, b) =>
    a.contig === b.contig ? a.start - b.start || a.end - b.end : compare(a.contig, b.contig),
  );
}

/** Which circRNAs a view shows. Only those are reconstructed. */
export class CircPages {
  readonly data: CircData;
  readonly #kept = new Memo<CircRna[]>();
  readonly #studied = new Map<CircRna, Studied & { maxIsoforms: number }>();
  #byId: Map<string, CircRna> | undefined;

  constructor(data: CircData) {
    this.data = data;
  }

  /** How many the file has. */
  get total(): number {
    return this.data.circles.length + (this.data.otherReads?.length ?? 0);
  }

  kept(view: CircView): CircRna[] {
    const [options, { circles, otherReads }] = [circOptionsOf(view), this.data];
    return this.#kept.get([options, view.order], () =>
      (view.maxReads ?? Infinity) < view.minReads
        ? []
        : ordered(filterCircRnas(circles, options, otherReads), view.order),
    );
  }

  /** For each panel. A locked circRNA stays whatever the filters. */
  locked({ locked, panels }: CircView): (CircRna | undefined)[] {
    return Array.from({ length: panels }, (_, slot) => {
      const id = locked[slot];
      return id
        ? (this.#byId ??= new Map(this.data.circles.map((circle) => [circle.id, circle]))).get(id)
        : undefined;
    });
  }

  page(view: CircView): CircPage {
    const [kept, locked] = [this.kept(view), this.locked(view)];
    const free = locked.filter((circle) => !circle).length;
    const walk = (from: number, step: number, count: number): number[] => {
      const found: number[] = [];
      for (let at = from; kept[at] && found.length < count; at += step)
        if (!locked.includes(kept[at])) found.push(at);
      return found;
    };
    const first = Math.min(view.first, kept.length - 1);
    const ahead = walk(first, 1, free + 1);
    const places = ahead.slice(0, free);
    const waiting = places.map((at) => kept[at]);
    return {
      slots: locked.map((circle) => circle ?? waiting.shift()),
      places,
      previous: walk(first - 1, -1, free).at(-1),
      next: free > 0 ? ahead[free] : undefined,
    };
  }

  study(circle: CircRna, maxIsoforms: number): Studied {
    const [known, { library }] = [this.#studied.get(circle), this.data];
    if (known?.maxIsoforms === maxIsoforms) return known;
    const graph = spliceGraph(circle);
    const reconstruction = library?.lengths.length
      ? quantifyIsoforms(graph, library, maxIsoforms)
      : library
        ? 'No isoforms: the library file has no insert lengths, as CIRI-AS measured fewer than 2,000 pairs.'
        : "No isoforms: they are quantified from the insert lengths in CIRI-AS's _library_length.list, which is not loaded.";
    if (this.#studied.size >= 4 * MOST_PANELS) this.#studied.delete(this.#studied.keys().next().value!);
    return this.#studied.set(circle, { graph, reconstruction, maxIsoforms }).get(circle)!;
  }
}
