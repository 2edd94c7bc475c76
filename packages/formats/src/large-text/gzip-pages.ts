import { concatenate, startsWith } from '../bytes.ts';
import { BGZF_HEADER_BYTES, isBgzf } from '../compression/bgzf.ts';
import { BGZF_END } from '../compression/bgzip.ts';
import { countBreaks } from './breaks.ts';
import type { Pages } from './file-pages.ts';
import type { GzipPlace } from './inflate.ts';
import { Store } from './store.ts';
import type { Workspace } from './workspace.ts';

/** Each takes about 45 kB. Beyond this many, every other one is dropped. */
const MOST_PLACES = 1024;
/** Reading on, or back a little, starts from one of these. */
const RECENT_PLACES = 64;

/** The text of a gzip or bgzip file. It grows as it is indexed; a page is inflated again from a place kept on that pass. */
export async function gzipPages(packed: Store, workspace: Workspace): Promise<Pages> {
  const pageBytes = workspace.limits.page;
  const places = new Map<number, GzipPlace>([[0, { offset: 0 }]]);
  const recent = new Map<number, GzipPlace>();
  let spacing = 1;
  let frontier = places.get(0)!;

  async function inflatePage(from: GzipPlace): Promise<{ place: GzipPlace; bytes: Uint8Array }> {
    const parts: Uint8Array[] = [];
    let [place, room] = [from, pageBytes];
    while (room > 0 && !place.end) {
      const request = {
        place,
        room,
        input: (await packed.read(place.offset, place.offset + pageBytes / 2)).slice(),
      };
      const step = await workspace.inWorker((pool) => pool.run('inflate', request));
      parts.push(step.bytes);
      [place, room] = [step.place, room - step.bytes.length];
    }
    return { place, bytes: parts.length === 1 ? parts[0]! : concatenate(parts) };
  }

  async function load(wanted: number): Promise<Uint8Array> {
    let page = wanted;
    while (!places.has(page) && !recent.has(page)) page--;
    for (let from = places.get(page) ?? recent.get(page)!; ; page++) {
      const { place, bytes } = await inflatePage(from);
      recent.set(page + 1, (from = place));
      if (recent.size > RECENT_PLACES) recent.delete(recent.keys().next().value!);
      if (page === wanted) return bytes;
    }
  }

  function append({ place, bytes }: { place: GzipPlace; bytes: Uint8Array }): void {
    frontier = place;
    if (bytes.length > 0) store.addPage(bytes.length);
    const page = store.starts.length - 1;
    if (page % spacing === 0 && !place.end) places.set(page, place);
    if (places.size <= MOST_PLACES) return;
    spacing *= 2;
    for (const kept of places.keys()) if (kept % spacing !== 0) places.delete(kept);
  }

  const store: Store = new Store((page) => workspace.cached(store, page, load));
  const first = await inflatePage(frontier);
  append(first);
  void workspace.cached(store, 0, () => Promise.resolve(first.bytes));
  const lacksMarker = async (): Promise<boolean> =>
    isBgzf(await packed.read(0, BGZF_HEADER_BYTES)) &&
    !startsWith(await packed.read(Math.max(0, packed.size - BGZF_END.length), packed.size), [...BGZF_END]);
  const isCut = await lacksMarker();
  return {
    store,
    get isWhole() {
      return frontier.end !== undefined;
    },
    get fault() {
      return frontier.end?.fault ?? (isCut ? "truncated (bgzip's end marker is missing)" : undefined);
    },
    async index(ending, onStep, { signal }) {
      if (store.breaks.length < store.starts.length) store.countPage(countBreaks(first.bytes, ending));
      while (!frontier.end) {
        const next = await inflatePage(frontier);
        signal?.throwIfAborted();
        append(next);
        if (next.bytes.length > 0) store.countPage(countBreaks(next.bytes, ending));
        onStep(frontier.offset / packed.size);
      }
    },
  };
}
