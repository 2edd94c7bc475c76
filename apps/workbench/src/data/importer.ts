// The ways in which files come into the data panel.
import { baseName, pickFiles } from '@egps/elements/internal';
import { blobSource, urlSource } from '@egps/formats';
import type { Database, RecentFile } from '../store/database.ts';
import type { DataStore } from './data-store.ts';
import { checkedFolder } from './dropped.ts';
import type { Imported } from './dropped.ts';
import { webAddress } from './web-address.ts';

const MOST_RECENT = 12;
/** A browser gives no lasting way back to a file from its chooser, so a small one is kept as a copy. */
const MOST_COPIED_BYTES = 5e6;

export function recentLabel({ name, url, handle, copy }: RecentFile): string {
  return `${baseName({ name })}${(url ?? handle) ? '' : copy ? ' (a copy)' : ' (choose it again)'}`;
}

/** A stored File may only refer to the disk, so its bytes are copied. */
async function recentOf({ file, name, handle }: Imported): Promise<RecentFile> {
  const time = Date.now();
  const bytes =
    handle || file.size > MOST_COPIED_BYTES ? undefined : await file.arrayBuffer().catch(() => undefined);
  return { name, time, ...(handle && { handle }), ...(bytes && { copy: new File([bytes], file.name) }) };
}

export class Importer {
  /** From the newest. */
  recent: RecentFile[] = [];
  readonly #data: DataStore;
  readonly #database: Database;

  constructor(data: DataStore, database: Database) {
    [this.#data, this.#database] = [data, database];
    database.watch('recent', async (store) => {
      this.recent = (await store.getAll('recent')).sort((a, b) => b.time - a.time);
    });
  }

  async pick(folder: boolean = false): Promise<void> {
    const files = await pickFiles({ multiple: true, folder });
    this.add(checkedFolder(files.map((file) => ({ file, name: file.webkitRelativePath || file.name }))));
  }

  add(files: readonly Imported[]): void {
    this.#data.add(files.map(({ file, name }) => blobSource(file, name)));
    void Promise.all(files.slice(-MOST_RECENT).map(recentOf)).then((recent) => this.#remember(recent));
  }

  addAddresses(texts: readonly string[]): void {
    const urls = texts.map(webAddress);
    const added = this.#data.add(urls.map((url) => urlSource(url)));
    this.#remember(added.map(({ source: { name } }, at) => ({ name, time: Date.now(), url: urls[at]! })));
  }

  addText(text: string, name: string): void {
    this.#data.add([blobSource(new Blob([text]), name)]);
  }

  async reopen({ name, url, handle, copy }: RecentFile): Promise<void> {
    if (url) return this.addAddresses([url]);
    await (handle as { requestPermission?(): Promise<unknown> } | undefined)?.requestPermission?.();
    const file = copy ?? (await handle?.getFile());
    return file ? this.add([{ file, name, handle }]) : this.pick();
  }

  async forgetRecent(): Promise<void> {
    await this.#database.write('recent', (store) => store.clear('recent'));
  }

  /** The list is a convenience, so a store that cannot take it is passed over. */
  #remember(files: readonly RecentFile[]): void {
    const work = this.#database.write('recent', async (database) => {
      const { store, done } = database.transaction('recent', 'readwrite');
      const trim = async (): Promise<unknown> => {
        const stale = (await store.getAll()).sort((a, b) => b.time - a.time).slice(MOST_RECENT);
        return Promise.all(stale.map(({ name }) => store.delete(name)));
      };
      await Promise.all([...files.map((file) => store.put(file)), trim(), done]);
    });
    work.catch(() => undefined);
  }
}
