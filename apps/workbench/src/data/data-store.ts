import type { ByteSource } from '@egps/formats';
import { DataFile } from './data-file.ts';

/** Files of these types only serve others, and what is said of them in the data panel. */
export const PARTNER_USES: Readonly<Record<string, string>> = {
  populations: 'The next analysis of these samples uses it.',
  samples: 'If they are samples, their next analysis uses it.',
  index: 'The VCF that it is named after uses it.',
  species: 'The MAF file that it is named after uses it.',
  'insert-lengths': 'The circRNAs of its run use it.',
};

const READ_AT_ONCE = 4;

/** The imported files, and which are selected. It sends `change`. */
export class DataStore extends EventTarget {
  files: readonly DataFile[] = [];
  /** Whether a tool that could take the selected files together takes them one by one. */
  separately = false;
  #selected = new Set<DataFile>();

  /** In the order of the numbers in their names, which is that of chromosomes. */
  get selected(): DataFile[] {
    return this.files
      .filter((file) => this.#selected.has(file))
      .sort((a, b) => a.source.name.localeCompare(b.source.name, 'en', { numeric: true }));
  }

  /** The new files are selected. If they seem to be partners of those that were, such as a VCF's lists, those stay selected. */
  add(sources: readonly ByteSource[]): DataFile[] {
    const [added, before] = [[] as DataFile[], this.selected];
    for (const source of sources)
      added.push(new DataFile(source, added.at(-READ_AT_ONCE)?.ready, () => this.#changed()));
    if (added.length === 0) return added;
    this.files = [...this.files, ...added];
    const selection = this.select(added);
    void Promise.all(added.map(({ ready }) => ready)).then(() => {
      const isPartner = ({ description }: DataFile): boolean =>
        Object.hasOwn(PARTNER_USES, description?.type ?? '');
      if (
        this.#selected === selection &&
        added.every(isPartner) &&
        (added.length === 1 || before.some(({ description }) => description?.type === 'variants'))
      )
        this.select([...before, ...added]);
    });
    return added;
  }

  select(files: readonly DataFile[]): ReadonlySet<DataFile> {
    this.#selected = new Set(files);
    this.#changed();
    return this.#selected;
  }

  remove(removed: readonly DataFile[]): void {
    for (const file of removed) file.cancel();
    this.files = this.files.filter((file) => !removed.includes(file));
    this.select(this.selected);
  }

  takeSeparately(separately: boolean): void {
    this.separately = separately;
    this.#changed();
  }

  #changed(): void {
    this.dispatchEvent(new Event('change'));
  }
}
