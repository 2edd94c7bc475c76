// What is kept between visits, in IndexedDB.
import { messageOf } from '@egps/runtime/internal';
import { openDB } from 'idb';
import type { DBSchema, IDBPDatabase } from 'idb';
import type { HistoryRecord } from '../history/record.ts';
import type { PluginFacts } from '../plugins/facts.ts';

export interface RecentFile {
  name: string;
  time: number;
  url?: string;
  handle?: FileSystemFileHandle;
  copy?: File;
}

export interface AddedPlugin extends PluginFacts {
  /** The text of its module. */
  code: string;
}

interface Schema extends DBSchema {
  records: { key: string; value: HistoryRecord };
  /** By the id of their records. */
  results: { key: string; value: Blob };
  /** A row for each, so that two windows can set different ones. */
  preferences: { key: string; value: { key: string; value: string } };
  recent: { key: string; value: RecentFile };
  plugins: { key: string; value: AddedPlugin };
}

export type Store = IDBPDatabase<Schema>;
type Topic = 'records' | 'preferences' | 'recent' | 'plugins';

const NAME = 'egps';
const VERSION = 1;

function causeOf(error: unknown): string {
  const { name } = error as Error;
  if (name === 'QuotaExceededError')
    return "the browser's storage is full. Export the history and delete some of it";
  if (name === 'VersionError')
    return 'what is stored is from a newer eGPS, and is left untouched. Reload this page, or use the newer one';
  return `the browser's storage is blocked or has failed (${messageOf(error)})`;
}

function upgrade(store: Store): void {
  store.createObjectStore('records', { keyPath: 'id' });
  store.createObjectStore('results');
  store.createObjectStore('preferences', { keyPath: 'key' });
  store.createObjectStore('recent', { keyPath: 'name' });
  store.createObjectStore('plugins', { keyPath: 'name' });
}

/** Each window holds a copy of what it watches, and reads it again when any window has written. */
export class Database {
  /** Why nothing could be read. */
  fault: string | undefined;
  readonly #onChange: () => void;
  readonly #readers = new Map<Topic, (store: Store) => Promise<void>>();
  readonly #windows = new BroadcastChannel(NAME);
  #opened: Promise<Store> | undefined;
  #read: Promise<unknown> = Promise.resolve();

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    this.#windows.addEventListener('message', ({ data }) => void this.#refresh(data as Topic));
  }

  /** Settles when all that is watched has been read once. */
  get ready(): Promise<unknown> {
    return this.#read;
  }

  watch(topic: Topic, read: (store: Store) => Promise<void>): void {
    this.#readers.set(topic, read);
    this.#read = Promise.all([this.#read, this.#refresh(topic)]);
  }

  async read<Result>(work: (store: Store) => Promise<Result>): Promise<Result> {
    // A newer window must be able to upgrade it.
    const blocking = (): void =>
      void this.#opened?.then((store) => store.close()).finally(() => (this.#opened = undefined));
    try {
      return await work(await (this.#opened ??= openDB<Schema>(NAME, VERSION, { upgrade, blocking })));
    } catch (error) {
      throw new Error(causeOf(error), { cause: error });
    }
  }

  async write(topic: Topic, work: (store: Store) => Promise<unknown>): Promise<void> {
    await this.read(work);
    this.#windows.postMessage(topic);
    await this.#refresh(topic);
  }

  close(): void {
    this.#windows.close();
  }

  async #refresh(topic: Topic): Promise<void> {
    const read = this.#readers.get(topic);
    if (read) await this.read(read).catch((error: unknown) => (this.fault = messageOf(error)));
    this.#onChange();
  }
}
