import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { owned, recycle } from '../release.ts';
import type { ByteSource } from '../source/byte-source.ts';
import { Store } from './store.ts';
import type { Workspace } from './workspace.ts';

/** The stored text of a file, and the pass that indexes it. */
export interface Pages {
  store: Store;
  /** Whether the store has all its pages, counted or not. */
  readonly isWhole: boolean;
  /** Why the text stops short. */
  readonly fault?: string | undefined;
  /** Counts the lines, from where it last stopped. One call at a time. */
  index(ending: Uint8Array, onStep: (fraction: number) => void, task: Task): Promise<void>;
}

const PAGES_AT_ONCE = 4;

async function readExactly(source: ByteSource, start: number, end: number): Promise<Uint8Array> {
  const bytes = await source.read!(start, end - start);
  if (bytes.length === end - start) return bytes;
  throw new InputError('it has changed since it was opened', { file: source.name, remedy: 'Open it again' });
}

/** With no pages yet. */
export function storeOn(source: ByteSource, workspace: Workspace): Store {
  const load = (page: number): Promise<Uint8Array> =>
    readExactly(source, store.starts[page]!, store.starts[page + 1]!);
  const store: Store = new Store((page) => workspace.cached(store, page, load));
  return store;
}

export function filePages(source: ByteSource, size: number, workspace: Workspace): Pages {
  const store = storeOn(source, workspace);
  const { starts, breaks } = store;
  while (store.size < size) store.addPage(Math.min(workspace.limits.page, size - store.size));
  return {
    store,
    isWhole: true,
    async index(ending, onStep, { signal }) {
      const count = async (start: number, end: number): Promise<number> => {
        const bytes = owned(await readExactly(source, start, end));
        const { breaks: found, spent } = await workspace.inWorker((pool) =>
          pool.run('count', { bytes, ending }, { transfer: [bytes.buffer] }),
        );
        recycle(spent);
        return found;
      };
      while (breaks.length < starts.length) {
        const edges = starts.slice(breaks.length - 1, breaks.length + PAGES_AT_ONCE);
        const counts = await Promise.all(edges.slice(1).map((end, at) => count(edges[at]!, end)));
        signal?.throwIfAborted();
        for (const each of counts) store.countPage(each);
        onStep(edges.at(-1)! / size);
      }
    },
  };
}
