import type { Task } from '@egps/runtime';
import { concatenate } from '../bytes.ts';
import type { LargeText, Piece } from './large-text.ts';
import type { Match, Replaced, Stretch, TextQuery } from './matches.ts';
import { Store } from './store.ts';
import { withWorker } from './workspace.ts';
import type { Pool } from './workspace.ts';

export interface Search {
  query: TextQuery;
  replacement?: string;
}

export type Found = Match & { replacement: Uint8Array };

/** `to` is past the end of the text where a match may start at its very end. Gives the stretch, and its offset. */
async function stretchOf(
  text: LargeText,
  { query, replacement = '' }: Search,
  from: number,
  to: number,
): Promise<[Stretch, number]> {
  const { reach } = text.workspace.limits;
  const [first, end] = [await text.boundary(from - reach), await text.boundary(to + reach)];
  const bytes = concatenate(await text.views(first, end));
  return [
    {
      bytes,
      format: text.format,
      query,
      replacement,
      from: from - first,
      to: to - first,
      isLast: end === text.size,
    },
    first,
  ];
}

function pageEnd(text: LargeText, from: number): Promise<number> | number {
  const end = from + text.workspace.limits.page;
  return end >= text.size ? text.size + 1 : text.boundary(end);
}

/** The first match that starts from `from` and before `to`, or the last. */
export function findInText(
  text: LargeText,
  search: Search,
  { from = 0, to = Infinity, last = false },
  task: Task = {},
): Promise<Found | undefined> {
  let [low, high] = [from, Math.min(to, text.size + 1)];
  const total = high - low;
  return withWorker(task, async (pool) => {
    while (low < high) {
      const start = last ? Math.max(low, await text.boundary(high - text.workspace.limits.page)) : low;
      const end = last ? high : Math.min(high, await pageEnd(text, low));
      const [stretch, first] = await stretchOf(text, search, start, end);
      const found = await pool.run(
        'findIn',
        { ...stretch, last },
        { transfer: [stretch.bytes.buffer as ArrayBuffer] },
      );
      if (found) return { ...found, start: first + found.start, end: first + found.end };
      [low, high] = last ? [low, start] : [end, high];
      task.onProgress?.({ stage: 'Searching', fraction: 1 - (high - low) / total });
    }
    return undefined;
  });
}

/**
 * The text with every match replaced. One pass notes the size and the lines of each page that changes, and keeps none:
 * a page is worked out again when it is read. So memory does not depend on the number of matches.
 */
export function replaceAll(
  text: LargeText,
  search: Search,
  task: Task = {},
): Promise<{ text: LargeText; count: number }> {
  const { workspace, size } = text;
  async function replacePage(pool: Pool, from: number): Promise<Replaced> {
    const [stretch, first] = await stretchOf(text, search, from, await pageEnd(text, from));
    const page = await pool.run(
      'replaceIn',
      { ...stretch, room: 2 * workspace.limits.page },
      { transfer: [stretch.bytes.buffer as ArrayBuffer] },
    );
    return { ...page, next: first + page.next };
  }
  const origins: number[] = [];
  const load = async (page: number): Promise<Uint8Array> =>
    (await workspace.inWorker((pool) => replacePage(pool, origins[page]!))).bytes!;
  const store: Store = new Store((page) => workspace.cached(store, page, load));
  const pieces: Piece[] = [];
  function add(piece: Piece): void {
    const last = pieces.at(-1);
    if (last?.store !== piece.store || last.end !== piece.start) pieces.push(piece);
    else pieces[pieces.length - 1] = { ...piece, start: last.start, before: last.before };
  }
  return withWorker(task, async (pool) => {
    let count = 0;
    for (let from = 0, isDone = false; !isDone;) {
      const { bytes, breaks, next, isFull, count: replaced } = await replacePage(pool, from);
      if (!bytes) for (const piece of text.piecesIn(from, next)) add(piece);
      else if (bytes.length > 0) {
        add({ store, start: store.size, end: store.size + bytes.length });
        store.addPage(bytes.length, breaks);
        origins.push(from);
      }
      count += replaced;
      isDone = from + workspace.limits.page >= size && !isFull;
      from = next;
      task.onProgress?.({ stage: 'Replacing', fraction: from / (size || 1) });
    }
    const result = count > 0 ? text.withPieces(pieces) : text;
    // What fits in a page is kept, so that replacements in a small file do not pile up on each other.
    return {
      text:
        count > 0 && result.size <= workspace.limits.page
          ? text.holding((await result.read(0, result.size)).slice())
          : result,
      count,
    };
  });
}
