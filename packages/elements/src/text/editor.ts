import { encodeAs } from '@egps/formats/internal';
import type { LargeText } from '@egps/formats/internal';
import { InputError } from '@egps/runtime';
import { History } from '../core/history.ts';
import type { Motion } from './motions.ts';
import type { Rows } from './rows.ts';

export interface EditorState {
  text: LargeText;
  anchor: number;
  caret: number;
}

/** How the caret is brought into view: by as little scrolling as will do, to the middle, or not. */
export type Reveal = 'near' | 'middle' | 'none';

export interface EditorHost {
  rows(): Rows;
  /** Why the text cannot be edited now. */
  lock(): string | undefined;
  changed(before: EditorState, reveal: Reveal): void;
  failed(error: unknown): void;
}

/** Each step has a table of pieces. Old steps are forgotten once those have this many entries. */
const MOST_PIECES = 4e6;

/** The text, the selection and the steps to undo. A command may have to wait for the file, so commands take turns. */
export class Editor {
  state: EditorState;
  /** The version that is in a file. */
  saved: LargeText;
  history: History<EditorState> = new History();
  readonly #host: EditorHost;
  #last: Promise<unknown> | undefined;
  /** The column that moves up and down aim for. */
  #goal: number | undefined;
  /** Edits of one kind are one step until the caret is moved. */
  #moves = 0;

  constructor(text: LargeText, host: EditorHost) {
    this.state = { text, anchor: 0, caret: 0 };
    this.saved = text;
    this.#host = host;
  }

  get range(): [start: number, end: number] {
    const { anchor, caret } = this.state;
    return [Math.min(anchor, caret), Math.max(anchor, caret)];
  }

  get isIdle(): boolean {
    return this.#last === undefined;
  }

  /** Runs a command now, or after those before it. The caller deals with a failure. */
  inTurn<Result>(command: () => Result | Promise<Result>): Promise<Result> {
    const run = async (): Promise<Result> => command();
    const result = this.#last ? this.#last.then(run) : run();
    const last = (this.#last = result.catch(() => undefined));
    void last.then(() => this.#last === last && (this.#last = undefined));
    return result;
  }

  /** The same, and a failure is shown. */
  run(command: () => unknown): void {
    this.inTurn(command).catch((error: unknown) => this.#host.failed(error));
  }

  select(anchor: number, caret: number, reveal: Reveal = 'near'): void {
    this.#moves++;
    this.#set({ ...this.state, anchor, caret }, reveal);
  }

  async move(motion: Motion, extend: boolean): Promise<void> {
    const caret = await motion(this.#host.rows(), this.state.caret);
    this.select(extend ? this.state.anchor : caret, caret);
  }

  async moveRows(by: number, extend: boolean): Promise<void> {
    const rows = this.#host.rows();
    const row = await rows.at(this.state.caret);
    const goal = this.#goal ?? rows.columnOf(row, this.state.caret);
    const target = await rows.from(row, by);
    await this.move(() => rows.offsetNear(target, target.start === row.start ? by * Infinity : goal), extend);
    this.#goal = goal;
  }

  /** Puts something in the place of the selection, or of a range. */
  insert(
    content: string | Uint8Array | LargeText,
    kind?: string,
    [start, end]: [number, number] = this.range,
  ): void {
    const { text } = this.state;
    if (content === '' && start === end) return;
    const edited = text.replace(
      start,
      end,
      typeof content === 'string' ? encodeAs(text.format, content) : content,
    );
    this.commit(edited, end + edited.size - text.size, kind);
  }

  async erase(motion: Motion): Promise<void> {
    const { anchor, caret } = this.state;
    const other = anchor === caret ? await motion(this.#host.rows(), caret) : anchor;
    this.insert('', 'erasing', [Math.min(caret, other), Math.max(caret, other)]);
  }

  requireUnlocked(): void {
    const lock = this.#host.lock();
    if (lock) throw new InputError(lock);
  }

  commit(text: LargeText, caret: number, kind?: string, reveal: Reveal = 'near'): void {
    this.requireUnlocked();
    this.history.record(this.state, kind && `${kind} ${this.#moves}`);
    this.history.trim(MOST_PIECES, (state) => state.text.pieces.length);
    this.#set({ text, anchor: caret, caret }, reveal);
  }

  step(way: 'undo' | 'redo'): void {
    const state = this.history[way](this.state);
    if (state) this.#set(state, 'middle');
  }

  /** Notes that this text, which reads as the present one does or is more of it, is what the file has. */
  settle(text: LargeText): void {
    this.saved = text;
    this.#moves++;
    this.state = { ...this.state, text };
  }

  #set(state: EditorState, reveal: Reveal): void {
    const before = this.state;
    [this.state, this.#goal] = [state, undefined];
    this.#host.changed(before, reveal);
  }
}
