import type { ByteSource } from '@egps/formats';
import type { Database } from '../store/database.ts';
import { readHistory, writeHistory } from './history-file.ts';
import type { Entry } from './history-file.ts';
import { newId, recordedInput } from './record.ts';
import type { HistoryRecord } from './record.ts';

export interface Finished {
  title: string;
  options: object;
  command?: string | undefined;
  inputs: readonly ByteSource[];
}

/** Each change touches one record in one transaction, so windows cannot overwrite each other, and a failure changes nothing. */
export class HistoryStore {
  /** From the newest. */
  records: readonly HistoryRecord[] = [];
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
    database.watch('records', async (store) => {
      this.records = (await store.getAll('records')).sort((a, b) => b.time - a.time);
    });
  }

  async add({ title, options, command, inputs }: Finished, result: File | undefined): Promise<void> {
    const record: HistoryRecord = {
      id: newId(),
      time: Date.now(),
      title,
      options: JSON.parse(JSON.stringify(options)) as object,
      command: command ?? null,
      inputs: await Promise.all(inputs.map(recordedInput)),
      result: result?.name ?? null,
      note: '',
      flagged: false,
    };
    await this.#put([{ record, result }]);
  }

  update(id: string, change: Partial<Pick<HistoryRecord, 'note' | 'flagged'>>): Promise<void> {
    return this.#database.write('records', async (database) => {
      const { store, done } = database.transaction('records', 'readwrite');
      await Promise.all([
        store.get(id).then((record) => record && store.put({ ...record, ...change })),
        done,
      ]);
    });
  }

  delete(id: string): Promise<void> {
    return this.#database.write('records', async (database) => {
      const both = database.transaction(['records', 'results'], 'readwrite');
      await Promise.all([
        both.objectStore('records').delete(id),
        both.objectStore('results').delete(id),
        both.done,
      ]);
    });
  }

  async resultOf({ id, result: name }: HistoryRecord): Promise<File | undefined> {
    const result = await this.#database.read((store) => store.get('results', id));
    return result && new File([result], name ?? 'result');
  }

  export(): Promise<Blob> {
    return writeHistory(this.#entries());
  }

  /** Records that are here already stay as they are. It gives the number of new ones. */
  async import(source: ByteSource): Promise<number> {
    return this.#put(await readHistory(source));
  }

  async *#entries(): AsyncGenerator<Entry> {
    for (const record of this.records) yield { record, result: await this.resultOf(record) };
  }

  async #put(entries: readonly Entry[]): Promise<number> {
    let added = 0;
    await this.#database.write('records', async (database) => {
      const both = database.transaction(['records', 'results'], 'readwrite');
      const [records, results] = [both.objectStore('records'), both.objectStore('results')];
      const addAll = async (): Promise<void> => {
        for (const { record, result } of entries) {
          if (await records.count(record.id)) continue;
          if (result) await results.put(result, record.id);
          await records.add(record);
          added++;
        }
      };
      await Promise.all([addAll(), both.done]);
    });
    return added;
  }
}
