import type { TextExcerpt, TextView } from '@egps/figures';
import { cells } from '@egps/figures/internal';
import { blobSource } from '@egps/formats';
import type { ByteSource } from '@egps/formats';
import { copyText } from '@egps/formats/internal';
import type { TextFile } from '@egps/formats/internal';
import { InputError } from '@egps/runtime';
import { grouped } from '@egps/runtime/internal';
import { emit } from '../core/events.ts';
import { download } from '../core/files.ts';
import { History } from '../core/history.ts';
import type { Host, Job, JobTask } from '../core/job.ts';
import { TextClipboard } from './clipboard.ts';
import { Editor } from './editor.ts';
import type { EditorState, Reveal } from './editor.ts';
import { Indexer } from './indexer.ts';
import { stage, writeOver } from './saving.ts';
import { Viewport } from './viewport.ts';

type TextHost = Host & { readonly view: TextView; readonly readonly: boolean };

/** The most text in a saved view. */
export const EXCERPT_BYTES = 1 << 18;

const PROGRESS_MS = 100;

/** Each report draws the element again, and there is one for each page. */
function throttled(task: JobTask): JobTask {
  let reported = -Infinity;
  return {
    ...task,
    onProgress(progress) {
      if (performance.now() - reported < PROGRESS_MS) return;
      reported = performance.now();
      task.onProgress?.(progress);
    },
  };
}

/** One file, from its opening until the element is given another. */
export class Session {
  readonly editor: Editor;
  readonly viewport: Viewport;
  readonly indexer: Indexer;
  readonly clipboard: TextClipboard;
  /** The file as it was last saved. */
  source: ByteSource;
  name: string;
  /** The file that was saved over, and that later saves go to. */
  target: FileSystemFileHandle | undefined;
  readonly file: TextFile;
  readonly #host: TextHost;
  readonly #job: Job;
  #isOpen = true;
  #mustAnnounce = false;

  constructor(host: TextHost, job: Job, opened: { file: TextFile; source: ByteSource; name: string }) {
    [this.#host, this.#job] = [host, job];
    ({ file: this.file, source: this.source, name: this.name } = opened);
    // Work that is running meets the same fault itself, or does not depend on it.
    const failed = (error: unknown): void => {
      if (this.#isOpen && (job.state !== 'running' || !this.viewport.page)) job.fail(error);
    };
    this.editor = new Editor(this.file.text(), {
      rows: () => this.viewport.layout,
      lock: () => this.lock,
      changed: (before, reveal) => this.#changed(before, reveal),
      failed,
    });
    this.viewport = new Viewport({
      state: () => this.editor.state,
      view: () => host.view,
      shown: () => this.#shown(),
      failed,
    });
    this.clipboard = new TextClipboard(this.editor);
    let hasAll = this.file.isWhole;
    this.indexer = new Indexer(this.file, {
      stepped: (progress) => {
        if (!hasAll) this.editor.settle(this.file.text());
        hasAll = this.file.isWhole;
        if (job.state !== 'running') emit(host, 'egps-progress', progress);
        void this.viewport.refresh();
      },
      failed,
    });
  }

  /** Why the text cannot be edited now. */
  get lock(): string | undefined {
    if (this.#host.readonly) return 'This text is for reading only';
    if (this.file.fault) return 'A damaged file is for reading only';
    return this.file.isWhole ? undefined : 'A compressed file can be edited once its lines have been counted';
  }

  get unsaved(): boolean {
    return this.editor.state.text !== this.editor.saved;
  }

  close(): void {
    this.#isOpen = false;
    this.indexer.end();
  }

  /** Has `egps-change` sent when the view has caught up. */
  announce(): void {
    this.#mustAnnounce = true;
  }

  /** Goes to the place and the selection of a view. */
  async place({ top, left, selection }: TextView): Promise<void> {
    const { editor, viewport } = this;
    const { text } = editor.state;
    const [anchor, caret] = [await text.boundary(selection[0]), await text.boundary(selection[1])];
    editor.state = { ...editor.state, anchor, caret };
    viewport.left = left;
    viewport.scrollTo(top);
    await viewport.refresh();
  }

  /** Long work, in its turn among the edits, with progress and a way to cancel. A failure is shown, and rejects. */
  work<Result>(action: (task: JobTask) => Promise<Result>): Promise<Result> {
    const job = this.#job;
    const start = (resolve: (result: Result) => void, reject: (error: unknown) => void): void => {
      if (!this.#isOpen) return reject(new DOMException('The element has other data now.', 'AbortError'));
      let hasTurn = true;
      job.run(async (given) => {
        const task = throttled(given);
        const result = hasTurn ? action(task) : this.editor.inTurn(() => action(task));
        hasTurn = false;
        try {
          resolve(await result);
        } catch (error) {
          if (!task.signal.aborted) job.fail(error);
          reject(error);
        }
      });
    };
    return this.editor.inTurn(() => new Promise<Result>(start));
  }

  /** The same, for a button. */
  attempt(action: (task: JobTask) => Promise<unknown>): void {
    this.work(action).catch(() => undefined);
  }

  /** Waits for the rest of a compressed file. */
  async whole(task: JobTask): Promise<void> {
    if (!this.file.isWhole) await this.indexer.until(() => undefined, task);
  }

  /** Counted from 1. */
  async goToLine(line: number, task: JobTask): Promise<void> {
    const { editor } = this;
    const look = (): Promise<number | undefined> => editor.state.text.lineStart(line - 1);
    const offset = (await look()) ?? (await this.indexer.until(look, task));
    const { text } = editor.state;
    if (offset === undefined)
      throw new InputError(
        `There is no line ${grouped(line)}: the text ends on line ${grouped((await text.lineAt(text.size))! + 1)}`,
      );
    editor.select(offset, offset, 'middle');
    await this.viewport.refresh();
  }

  /** The text as a file of its own. */
  async copy(task: JobTask): Promise<File> {
    await this.whole(task);
    return stage(copyText(this.editor.state.text, task), this.name);
  }

  /** Over a file, or else as a download. */
  async save(target: FileSystemFileHandle | undefined, task: JobTask): Promise<void> {
    await this.whole(task);
    const { editor } = this;
    const copy = copyText(editor.state.text, task);
    if (target && this.file.fault)
      throw new InputError('A damaged file is not saved over another', { remedy: 'Download the text' });
    const file = await (target ? writeOver(target, copy) : stage(copy, this.name));
    if (!target) download(file, this.name);
    [this.source, this.name, this.target] = [blobSource(file), file.name, target ?? this.target];
    if (this.file.isHeld) editor.settle(editor.state.text);
    else {
      // The original may have been replaced, or be about to be, so nothing may refer to it any more.
      this.indexer.end();
      this.clipboard.forgetLarge();
      editor.settle(copy.reopen(this.source));
      editor.history = new History();
    }
    this.announce();
    await this.viewport.refresh();
  }

  /** For a saved view: all of a small text, or some from the top of the page on. Its offsets are those of UTF-8. */
  async excerpt(): Promise<{ data: TextExcerpt; view: TextView }> {
    await this.editor.inTurn(() => this.viewport.refresh());
    const { state, rows, left, columns, layout } = this.viewport.page!;
    const { text } = state;
    const whole = this.file.isWhole && text.size <= EXCERPT_BYTES;
    const start = whole ? 0 : rows[0]!.row.start;
    const end = await text.boundary(start + EXCERPT_BYTES);
    const moved = async (offset: number): Promise<number> =>
      new Blob([await text.string(start, Math.max(start, Math.min(end, offset)))]).size;
    const page = rows.slice(0, this.viewport.size.rows).map(({ row, line }) => {
      const runs = cells.runsIn(row.text, left, columns, layout.tabSize);
      return {
        text: ' '.repeat((runs[0]?.column ?? left) - left) + runs.map((run) => run.text).join(''),
        line,
      };
    });
    return {
      data: { name: this.name, text: (await text.string(start, end)).toWellFormed(), whole, page },
      view: {
        ...this.#host.view,
        encoding: 'auto',
        top: await moved(rows[0]!.row.start),
        selection: [await moved(state.anchor), await moved(state.caret)],
      },
    };
  }

  #changed(before: EditorState, reveal: Reveal): void {
    if (!this.#isOpen) return;
    const [{ text, anchor, caret }, [start, end]] = [this.editor.state, this.editor.range];
    if (this.#job.state !== 'running') this.#job.reset();
    void this.viewport.refresh(reveal);
    if (text === before.text) this.announce();
    else emit(this.#host, 'egps-change', { view: this.#host.view });
    if (start < end ? anchor !== before.anchor || caret !== before.caret : before.anchor !== before.caret)
      emit(this.#host, 'egps-select', { selection: start < end ? { start, end } : null });
  }

  #shown(): void {
    if (!this.#isOpen) return;
    this.#host.requestUpdate();
    if (this.#mustAnnounce) emit(this.#host, 'egps-change', { view: this.#host.view });
    this.#mustAnnounce = false;
  }
}
