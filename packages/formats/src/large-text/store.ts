import { concatenate } from '../bytes.ts';
import { countBreaks, nextBreak } from './breaks.ts';

export function joined(parts: readonly Uint8Array[]): Uint8Array {
  return parts.length === 1 ? parts[0]! : concatenate(parts);
}

/** The last place in a rising list whose number is at most `value`. */
export function placeIn(rising: readonly number[], value: number): number {
  let [low, high] = [0, rising.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (rising[middle]! <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Bytes that never change, read a page at a time, with a sparse index of their lines: one count a page. */
export class Store {
  /** Where each page starts, and the last ends. */
  readonly starts: number[] = [0];
  /** The line breaks before each of those, as far as they have been counted. */
  readonly breaks: number[] = [0];
  readonly page: (page: number) => Promise<Uint8Array>;
  /** All its bytes, if it is in memory. */
  bytes: Uint8Array | undefined;

  constructor(page: (page: number) => Promise<Uint8Array>) {
    this.page = page;
  }

  static of(bytes: Uint8Array, ending: Uint8Array, pageBytes: number): Store {
    const pageAt = (page: number): Uint8Array => bytes.subarray(page * pageBytes, (page + 1) * pageBytes);
    const store = Object.assign(new Store((page) => Promise.resolve(pageAt(page))), { bytes });
    for (let page = 0; store.size < bytes.length; page++)
      store.addPage(pageAt(page).length, countBreaks(pageAt(page), ending));
    return store;
  }

  get size(): number {
    return this.starts.at(-1)!;
  }

  addPage(length: number, breaks?: number): void {
    this.starts.push(this.size + length);
    if (breaks !== undefined) this.countPage(breaks);
  }

  /** For the first page that has no count yet. */
  countPage(breaks: number): void {
    this.breaks.push(this.breaks.at(-1)! + breaks);
  }

  /** It may be a view of a page, and so must not be changed. */
  async read(start: number, end: number): Promise<Uint8Array> {
    return joined(await this.views(start, end));
  }

  /** Of the pages that hold these bytes. */
  async views(start: number, end: number): Promise<Uint8Array[]> {
    const parts: Uint8Array[] = [];
    for (let page = placeIn(this.starts, start); this.starts[page]! < Math.min(end, this.size); page++) {
      const first = this.starts[page]!;
      parts.push((await this.page(page)).subarray(Math.max(0, start - first), end - first));
    }
    return parts;
  }

  /** Undefined until the count has come that far. */
  async breaksBefore(offset: number, ending: Uint8Array): Promise<number | undefined> {
    const page = placeIn(this.starts, offset);
    const [first, before] = [this.starts[page]!, this.breaks[page]];
    if (before === undefined || first === offset) return before;
    return before + countBreaks(await this.read(first, offset), ending);
  }

  /** The offset after a break, counted from 1. Undefined if it is not among those counted. */
  async afterBreak(number: number, ending: Uint8Array): Promise<number | undefined> {
    if (number > this.breaks.at(-1)!) return undefined;
    const page = placeIn(this.breaks, number - 1);
    const bytes = await this.page(page);
    let at = 0;
    for (let count = this.breaks[page]!; count < number; count++)
      at = nextBreak(bytes, ending, at) + ending.length;
    return this.starts[page]! + at;
  }
}
