import type { Figure, Scene, TextExcerpt, TextView } from '@egps/figures';
import { completeTextView, FONT_SIZES } from '@egps/figures/internal';
import { InputError, UsageError } from '@egps/runtime';
import { html, nothing } from 'lit';
import type { CSSResultGroup } from 'lit';
import { property } from 'lit/decorators.js';
import { Search } from 'lucide';
import { announceLoad } from '../core/announce.ts';
import { DataElement, isOn } from '../core/data-element.ts';
import type { Content, Input } from '../core/data-element.ts';
import { askToOpen, emit } from '../core/events.ts';
import type { Listen } from '../core/events.ts';
import type { ExportFormat, ExportOptions } from '../core/export.ts';
import type { History } from '../core/history.ts';
import type { JobTask } from '../core/job.ts';
import { Ask } from '../ui/ask.ts';
import { button } from '../ui/controls.ts';
import { keysOf } from '../ui/keys.ts';
import { facts } from './facts.ts';
import { Finder } from './finder.ts';
import { askForLine } from './go-to-line.ts';
import { openInput } from './opening.ts';
import { sweepScratch } from './saving.ts';
import { findNext, replaceEvery } from './search.ts';
import { EXCERPT_BYTES, Session } from './session.ts';
import { Surface } from './surface.ts';
import { textStyles } from './text.styles.ts';
import { editTools, saveItems, viewTools } from './tools.ts';

/** Offsets in bytes, as in the view. */
export interface TextSelection {
  start: number;
  end: number;
}

/** Each is false by default. */
export interface TextSearchOptions {
  /** Whether what is sought is a regular expression. */
  isPattern?: boolean;
  matchCase?: boolean;
  wholeWord?: boolean;
}

const START = { top: 0, left: 0, selection: [0, 0] } as const;

const placeOf = ({ top, left, selection }: TextView): string => String([top, left, selection]);

/**
 * A viewer and editor for text of any size. It reads only what it shows, and saves by streaming.
 *
 * @attr wrap - Whether long lines wrap.
 * @attr encoding - The file's encoding. With `auto` it is told from the file.
 * @attr font-size - The size of the letters, in pixels.
 * @attr tab-size - The columns from one tab stop to the next.
 * @event egps-change - The text was edited or saved, or the view changed.
 * @event egps-select - The selection is a `TextSelection`.
 * @event egps-open - With `opens`, a button hands the text to the page as a file.
 * @csspart text - The rows of text.
 * @csspart search - The bar to find and replace.
 * @csspart facts - The line under the text.
 */
export class EgpsText extends DataElement<TextExcerpt> {
  static override styles: CSSResultGroup = [DataElement.styles, textStyles];

  declare addEventListener: Listen<TextSelection, TextView>;
  declare removeEventListener: Listen<TextSelection, TextView>;

  protected static override viewAttributes = {
    wrap: isOn,
    encoding: (text: string): string => text.toLowerCase(),
    'font-size': Number,
    'tab-size': Number,
  };

  /** Whether editing is turned off. */
  @property({ type: Boolean, reflect: true }) readonly = false;
  /** Whether the page takes `egps-open`. */
  @property({ type: Boolean }) opens = false;

  readonly #surface = new Surface(this);
  readonly #finder = new Finder(this);
  readonly #ask = new Ask(this);
  #session: Session | undefined;
  #view = completeTextView();
  /** Whether the place in `#view` is yet to be gone to. Otherwise the session has the place. */
  #isPlacing = false;
  #warnings: readonly string[] = [];
  #figure: Figure | undefined;

  /** The view state, as plain JSON. A setting that is left out takes its default. */
  get view(): TextView {
    if (!this.#session || this.#isPlacing) return this.#view;
    const { viewport, editor } = this.#session;
    return {
      ...this.#view,
      top: viewport.top,
      left: viewport.left,
      selection: [editor.state.anchor, editor.state.caret],
    };
  }
  @property({ attribute: false }) set view(given: Partial<TextView>) {
    const [view, session] = [completeTextView(given ?? {}), this.#session];
    const isRecoded = view.encoding !== this.#view.encoding;
    if (isRecoded && this.unsaved)
      throw new InputError('The edits would be lost with another encoding', {
        remedy: 'Save them or undo them first',
      });
    const isMoved = !session || isRecoded || this.#isPlacing || placeOf(view) !== placeOf(this.view);
    [this.#view, this.#isPlacing] = [view, isMoved];
    if (isRecoded) this.#recode();
    else if (!isMoved) void session.viewport.refresh();
    else
      session?.editor.run(async () => {
        await session.place(view);
        if (this.#view === view && this.#session === session) this.#isPlacing = false;
      });
  }

  /** Whether the text has been edited since it was opened or saved. */
  override get unsaved(): boolean {
    return this.#session?.unsaved ?? false;
  }

  override get size(): number {
    return Math.min(EXCERPT_BYTES, this.#session?.editor.state.text.size ?? 0);
  }

  /** Whether `zoomBy` has text to act on. */
  get zoomable(): boolean {
    return this.hasContent;
  }

  /** Makes the letters larger, by a factor above 1. With none, they get their usual size. */
  zoomBy(factor?: number): void {
    const [{ fontSize }, [least, most]] = [this.#view, FONT_SIZES];
    const step =
      Math.sign((factor ?? 1) - 1) *
      Math.max(1, Math.round(Math.abs(fontSize * (Math.sqrt(factor ?? 1) - 1))));
    this.#change({
      fontSize: factor === undefined ? undefined : Math.max(least, Math.min(most, fontSize + step)),
    });
  }

  /** Takes back the last edit. */
  undo(): void {
    this.#session?.editor.run(() => this.#session?.editor.step('undo'));
  }

  /** Makes an undone edit again. */
  redo(): void {
    this.#session?.editor.run(() => this.#session?.editor.step('redo'));
  }

  /** Goes to a line, counted from 1. It waits until the count of lines has come that far. */
  async goToLine(line: number): Promise<void> {
    if (!Number.isInteger(line) || line < 1) throw new UsageError('A line is a whole number of 1 or more.');
    await this.#work((session, task) => session.goToLine(line, task));
  }

  /** Selects the next match, and says whether there is one. */
  async find(text: string, options: TextSearchOptions = {}): Promise<boolean> {
    return (
      (await this.#work((session, task) =>
        findNext(session, { query: { ...options, text }, replacement: '' }, false, task),
      )) !== 'none'
    );
  }

  /** Replaces every match, and gives their number. */
  replaceAll(text: string, replacement: string, options: TextSearchOptions = {}): Promise<number> {
    return this.#work((session, task) =>
      replaceEvery(session, { query: { ...options, text }, replacement }, task),
    );
  }

  /** The text with its edits. A large one is kept on disk. */
  toFile(): Promise<File> {
    return this.#work((session, task) => session.copy(task));
  }

  /** Replaces a file with the text, whole or not at all. It may be the one that is open. Later saves go there too. */
  saveOver(handle: FileSystemFileHandle): Promise<void> {
    return this.#work((session, task) => session.save(handle, task));
  }

  /** With no format, it saves the text: over the file that it was last saved over, or else as a download. */
  override async save(format?: ExportFormat): Promise<void> {
    if (format) return super.save(format);
    await this.#work((session, task) => session.save(session.target, task)).catch((error: unknown) => {
      if ((error as Error).name !== 'AbortError') throw error;
    });
  }

  /** A figure is the page on show. A saved view has at most 256 KiB of the text. */
  override async export(format: ExportFormat, options?: ExportOptions): Promise<Blob> {
    if (format === 'json') await this.#capture();
    return super.export(format, options);
  }

  /** Puts the focus in the text. */
  override focus(options?: FocusOptions): void {
    this.#surface.box?.focus({ preventScroll: true, ...options });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.addEventListener('keydown', this.#shortcut);
    if (this.#session?.indexer.isWanted) this.#session.indexer.start();
    sweepScratch().catch(() => undefined);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#session?.indexer.pause();
  }

  protected override setSetting(key: string, value: unknown): void {
    this.attempt(() => void (this.view = { ...this.view, [key]: value }))();
  }

  protected get hasContent(): boolean {
    return this.#session?.viewport.page !== undefined;
  }

  protected get figure(): Figure {
    return this.#figure!;
  }

  protected override get steps(): History<unknown> | undefined {
    return this.#session?.editor.history as History<unknown> | undefined;
  }

  protected override get warnings(): readonly string[] {
    const { file, name } = this.#session ?? {};
    return file?.fault
      ? [...this.#warnings, `${name} is damaged: ${file.fault}. What can be read is shown.`]
      : this.#warnings;
  }

  protected override async printed(): Promise<Scene> {
    await this.#capture();
    return super.printed();
  }

  protected clear(): void {
    // A place in one file means nothing in the next, unless the page has set it for that one.
    if (!this.#isPlacing) this.#view = { ...this.#view, ...START };
    this.#session?.close();
    [this.#session, this.#figure, this.#warnings] = [undefined, undefined, []];
  }

  protected async open(input: Input, task: JobTask): Promise<void> {
    const opened = await openInput(input, this.#view, task);
    task.signal.throwIfAborted();
    this.#session?.close();
    const session = (this.#session = new Session(this, this.job, opened));
    [this.#view, this.#warnings, this.#isPlacing] = [opened.view ?? this.#view, this.job.warnings, true];
    // A small file gets its line numbers before it is first drawn.
    if (opened.file.isWhole && opened.file.text().size < 1 << 20)
      await session.indexer.until(() => undefined, task);
    await session.viewport.refresh();
    await this.updateComplete;
    this.#surface.measure();
    await session.editor.inTurn(() => session.place(this.#view));
    task.signal.throwIfAborted();
    this.#isPlacing = false;
    session.indexer.start();
    announceLoad(this, this.warnings);
  }

  protected renderContent(): Content {
    const session = this.#session;
    const page = session?.viewport.page;
    if (!session || !page) return nothing;
    return html`${this.#finder.render(session)}
    ${this.#surface.render(session, page, this.#view.fontSize, this.#finder.marks)}
    ${this.controls ? facts(session, page) : nothing} ${this.#ask.render()}`;
  }

  protected renderTools(): Content {
    const [session, finder] = [this.#session, this.#finder];
    const disabled = !this.hasContent;
    const hand = (): void =>
      session!.attempt(async (task) => askToOpen(this, { file: await session!.copy(task) }));
    return html`${session ? editTools(session, () => this.focus()) : nothing}
      ${button({ label: 'Find and replace', icon: Search, disabled, pressed: finder.isOpen, help: 'Ctrl+F' }, () => (finder.isOpen ? finder.close() : this.#find()))}
      ${button({ label: 'Go to line', disabled, help: 'Ctrl+G' }, () => this.#askForLine())}
      ${viewTools(this.#view, session, (change) => this.attempt(() => this.#change(change))())}
      <span class="row end">
        ${this.opens ? button({ label: 'Use as data', disabled, help: 'Hands on the text, with its edits, to be analysed' }, hand) : nothing}
        ${session ? this.saveMenu(...saveItems(session, (action) => this.attempt(action))) : nothing}
      </span>`;
  }

  protected renderPanel(): Content {
    return nothing;
  }

  async #work<Result>(action: (session: Session, task: JobTask) => Promise<Result>): Promise<Result> {
    await this.updateComplete;
    const session = this.#session;
    if (!session || !this.hasContent)
      throw new UsageError('There is no text yet. Wait for the egps-load event.');
    return session.work((task) => action(session, task));
  }

  async #capture(): Promise<void> {
    await this.updateComplete;
    if (this.hasContent) this.#figure = { kind: 'text', ...(await this.#session!.excerpt()) };
  }

  /** Reads the file again, as it was last saved. */
  #recode(): void {
    const session = this.#session;
    if (!session || !this.hasContent) return this.reopen();
    this.job.run(async (task) => {
      await this.open({ sources: [session.source] }, task);
      Object.assign(this.#session!, { target: session.target, name: session.name });
    });
  }

  #change(change: Partial<TextView>): void {
    this.view = { ...this.view, ...change };
    emit(this, 'egps-change', { view: this.view });
  }

  #find(): void {
    this.#finder.open(this.#session?.viewport.page?.near[1]);
  }

  #askForLine(): void {
    askForLine(this.#ask, this.#session!, () => this.focus());
  }

  readonly #shortcut = (event: KeyboardEvent): void => {
    const [session, finder] = [this.#session, this.#finder];
    if (!session || !this.hasContent || event.isComposing || this.renderRoot.querySelector('dialog[open]'))
      return;
    const command = {
      'Ctrl+F': () => this.#find(),
      'Ctrl+H': event.metaKey ? undefined : () => this.#find(),
      'Ctrl+G': () => this.#askForLine(),
      'Ctrl+S': () => session.attempt((task) => session.save(session.target, task)),
      F3: () => finder.next(session),
      'Shift+F3': () => finder.next(session, true),
      Escape:
        this.job.state === 'running' ? () => this.cancel() : finder.isOpen ? () => finder.close() : undefined,
    }[keysOf(event)];
    if (command) event.preventDefault();
    command?.();
  };
}
