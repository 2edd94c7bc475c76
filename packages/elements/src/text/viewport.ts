import type { TextView } from '@egps/figures';
import { grouped } from '@egps/runtime/internal';
import type { EditorState, Reveal } from './editor.ts';
import { holds, Rows } from './rows.ts';
import type { Row } from './rows.ts';

/** All that is needed to draw, read ahead of drawing. */
export interface TextPage {
  state: EditorState;
  layout: Rows;
  /** Those that fit, and one more that may show in part. A row that starts a line has its number, from 1, once that is known. */
  rows: { row: Row; line: number | undefined }[];
  left: number;
  columns: number;
  /** The cells for line numbers. */
  gutter: number;
  /** The columns of the widest row. */
  width: number;
  /** The share of the text that is on show. */
  share: number;
  isAtEnd: boolean;
  /** Without the empty one after a last line end. */
  lines: number | undefined;
  caretLine: number | undefined;
  /** From 0. Undefined far along a folded line. */
  caretColumn: number | undefined;
  /** The text before the selection, in it and after it, near the caret. */
  near: [string, string, string];
  /** Undefined if it is long. */
  selected: Uint8Array | undefined;
}

interface ViewportHost {
  state(): EditorState;
  view(): TextView;
  shown(): void;
  failed(error: unknown): void;
}

const NEAR_BYTES = 1000;
const READY_SELECTION_BYTES = 1 << 20;
const GUTTER_MARGIN = 3;

/** Which rows are on show. Requests that come while a page is being read are met together by the next. */
export class Viewport {
  top = 0;
  left = 0;
  /** In whole cells, with the gutter. */
  size = { rows: 20, columns: 80 };
  page: TextPage | undefined;
  readonly #host: ViewportHost;
  #layout: Rows | undefined;
  #gutter = 3 + GUTTER_MARGIN;
  #wanted: { top?: number; by?: number; reveal?: Reveal } | undefined;
  #reading: Promise<void> | undefined;

  constructor(host: ViewportHost) {
    this.#host = host;
  }

  get layout(): Rows {
    const [{ text }, { wrap, tabSize }, known] = [this.#host.state(), this.#host.view(), this.#layout];
    const columns = wrap ? this.#columns - 1 : Infinity;
    return known?.text === text && known.columns === columns && known.tabSize === tabSize
      ? known
      : (this.#layout = new Rows(text, columns, tabSize));
  }

  scrollTo(top: number): void {
    this.#wanted = { top: (this.top = top) };
    void this.refresh();
  }

  scrollBy(rows: number): void {
    this.#wanted = { ...this.#wanted, by: (this.#wanted?.by ?? 0) + rows };
    void this.refresh();
  }

  panTo(left: number): void {
    const { width = 0, columns = 0 } = this.page ?? {};
    this.left = Math.round(Math.max(0, Math.min(left, Math.max(this.left, width - columns + 1))));
    void this.refresh();
  }

  /** Settles when the page is up to date. */
  refresh(reveal: Reveal = 'none'): Promise<void> {
    this.#wanted = { ...this.#wanted, ...(reveal !== 'none' && { reveal }) };
    return (this.#reading ??= this.#catchUp());
  }

  get #columns(): number {
    return Math.max(4, this.size.columns - this.#gutter);
  }

  async #catchUp(): Promise<void> {
    await Promise.resolve();
    while (this.#wanted) {
      const { top = this.top, by = 0, reveal = 'none' } = this.#wanted;
      this.#wanted = undefined;
      try {
        this.page = await this.#read(top, by, reveal);
        this.#host.shown();
      } catch (error) {
        this.#host.failed(error);
      }
    }
    this.#reading = undefined;
  }

  async #rowsFrom(layout: Rows, first: Row): Promise<Row[]> {
    const rows = [first];
    for (let row = first; rows.length <= this.size.rows && row.next !== undefined;)
      rows.push((row = await layout.at(row.next)));
    const missing = this.size.rows - rows.length;
    return missing > 0 && first.start > 0 ? this.#rowsFrom(layout, await layout.from(first, -missing)) : rows;
  }

  async #read(top: number, by: number, reveal: Reveal): Promise<TextPage> {
    const [state, { layout }, columns, fit] = [this.#host.state(), this, this.#columns, this.size.rows];
    const { text, caret } = state;
    let rows = await this.#rowsFrom(layout, await layout.from(await layout.at(await text.boundary(top)), by));
    const caretRow = await layout.at(caret);
    const column = layout.columnOf(caretRow, caret);
    if (reveal !== 'none' && !rows.slice(0, fit).some((row) => holds(row, caret))) {
      const above = reveal === 'middle' ? fit >> 1 : caret < rows[0]!.start ? 0 : fit - 1;
      rows = await this.#rowsFrom(layout, await layout.from(caretRow, -above));
    }
    if (reveal !== 'none' && (column < this.left || column >= this.left + columns))
      this.left =
        column < columns
          ? 0
          : column - Math.floor(columns * (reveal === 'middle' ? 0.6 : column < this.left ? 0.2 : 0.8));
    if (layout.columns < Infinity) this.left = 0;
    this.top = rows[0]!.start;
    const numberAt = async (offset: number): Promise<number> => ((await text.lineAt(offset)) ?? NaN) + 1;
    let line = await numberAt(this.top);
    const numbered = rows.map((row, at) => ({
      row,
      line: (row.startsLine && (at > 0 ? ++line : line)) || undefined,
    }));
    const lines = (await numberAt(text.size)) || undefined;
    const gutter = this.#gutter;
    this.#gutter = Math.max(3, grouped(lines ?? (line || 0)).length) + GUTTER_MARGIN;
    if (gutter !== this.#gutter) void this.refresh(reveal);
    const last = rows.slice(0, fit).at(-1)!;
    return {
      state,
      layout,
      rows: numbered,
      left: this.left,
      columns,
      gutter,
      width: Math.max(...rows.map((row) => layout.widthOf(row))),
      share: text.size > 0 ? ((last.next ?? text.size) - this.top) / text.size : 1,
      isAtEnd: last.next === undefined,
      lines: lines && lines - ((await text.lineStart(lines - 1)) === text.size ? 1 : 0),
      caretLine: (await numberAt(caret)) || undefined,
      caretColumn: caretRow.startsLine ? column : undefined,
      ...(await around(state)),
    };
  }
}

async function around({ text, anchor, caret }: EditorState): Promise<Pick<TextPage, 'near' | 'selected'>> {
  const nearAnchor = await text.boundary(Math.max(caret - NEAR_BYTES, Math.min(caret + NEAR_BYTES, anchor)));
  const [start, end] = [Math.min(caret, nearAnchor), Math.max(caret, nearAnchor)];
  const [first, last] = [await text.boundary(start - NEAR_BYTES), await text.boundary(end + NEAR_BYTES)];
  return {
    near: [await text.string(first, start), await text.string(start, end), await text.string(end, last)],
    selected:
      Math.abs(caret - anchor) <= READY_SELECTION_BYTES
        ? await text.read(Math.min(anchor, caret), Math.max(anchor, caret))
        : undefined,
  };
}
