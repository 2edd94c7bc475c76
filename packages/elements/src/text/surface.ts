import { cells } from '@egps/figures/internal';
import { grouped } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { ReactiveController, TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Host } from '../core/job.ts';
import { Keyboard } from './keyboard.ts';
import { Pointer } from './pointer.ts';
import { holds } from './rows.ts';
import type { Row } from './rows.ts';
import { scrollbar } from './scrollbar.ts';
import type { Session } from './session.ts';
import type { TextPage } from './viewport.ts';

type SurfaceHost = Host & { zoomBy(factor?: number): void };

const PROBE = '0'.repeat(100);
const ROW_HEIGHT = 1.45;
const HINT =
  'Arrow keys move through the whole text. Control F finds, and Control G goes to a line. To leave, press Escape and then Tab.';

function span(
  kind: string,
  { left, columns }: TextPage,
  from: number,
  to: number,
  content?: string,
): TemplateResult | typeof nothing {
  const [start, end] = [Math.max(from - left, 0), Math.min(to - left, columns)];
  return end > start
    ? html`<span class=${kind} .style=${`--at:${start};--cells:${end - start}`}>${content}</span>`
    : nothing;
}

function rowOf(page: TextPage, row: Row, marks: RegExp | undefined): unknown[] {
  const { layout, state, left, columns } = page;
  const [start, end] = [Math.min(state.anchor, state.caret), Math.max(state.anchor, state.caret)];
  const parts: unknown[] = [];
  if (marks) {
    const [first, last] = [left, left + columns].map((column) =>
      cells.indexAt(row.text, column, layout.tabSize),
    ) as [number, number];
    for (const { 0: found, index } of row.text.matchAll(marks)) {
      if (index > last) break;
      const columnOf = (at: number): number => cells.columnAt(row.text, at, layout.tabSize);
      if (index + found.length > first)
        parts.push(span('match', page, columnOf(index), columnOf(index + found.length)));
    }
  }
  if (start < end && start < (row.next ?? Infinity) && end > row.start)
    parts.push(
      span(
        'selected',
        page,
        layout.columnOf(row, start),
        layout.columnOf(row, end) + (end > row.end && row.next !== row.end ? 1 : 0),
      ),
    );
  for (const run of cells.runsIn(row.text, left, columns, layout.tabSize))
    parts.push(span(run.isSign ? 'run sign' : 'run', page, run.column, run.column + run.cells, run.text));
  return parts;
}

/** The rows on show, the caret, the scroll bars and the text box that takes input. */
export class Surface implements ReactiveController {
  readonly #host: SurfaceHost;
  readonly #cell = { width: 8, height: 19 };
  readonly #keyboard = new Keyboard();
  readonly #pointer = new Pointer(this.#cell);
  #observer: ResizeObserver | undefined;
  #observed: Element | undefined;
  #session: Session | undefined;

  constructor(host: SurfaceHost) {
    this.#host = host;
    host.addController(this);
  }

  get box(): HTMLTextAreaElement | undefined {
    return this.#host.shadowRoot?.querySelector<HTMLTextAreaElement>('.sheet textarea') ?? undefined;
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostUpdated(): void {
    const [{ box }, page] = [this, this.#session?.viewport.page];
    if (!box || !page) return;
    this.#keyboard.mirror(box, page);
    const sheet = box.parentElement!;
    if (sheet === this.#observed || !this.#host.isConnected) return;
    this.hostDisconnected();
    this.#observer = new ResizeObserver(() => this.measure());
    for (const each of [(this.#observed = sheet), sheet.querySelector('.probe')!])
      this.#observer.observe(each);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observed = undefined;
  }

  /** Tells the viewport how many cells there is room for. */
  measure(): void {
    const [sheet, viewport] = [this.box?.parentElement, this.#session?.viewport];
    if (!sheet?.clientHeight || !viewport) return;
    const { width, height } = sheet.querySelector('.probe')!.getBoundingClientRect();
    Object.assign(this.#cell, { width: width / PROBE.length, height });
    viewport.size = {
      rows: Math.max(1, Math.floor(sheet.clientHeight / height)),
      columns: Math.floor(sheet.clientWidth / this.#cell.width),
    };
    void viewport.refresh();
  }

  render(session: Session, page: TextPage, fontSize: number, marks: RegExp | undefined): unknown {
    this.#session = session;
    const { rows, layout, state, left, columns, gutter, width, share } = page;
    const { viewport } = session;
    const caretRow = rows.findIndex(({ row }) => holds(row, state.caret));
    const caretColumn = caretRow < 0 ? -1 : layout.columnOf(rows[caretRow]!.row, state.caret) - left;
    const isCaretSeen = caretColumn >= 0 && caretColumn <= columns;
    const sizes = `font-size:${fontSize}px;--cell:${this.#cell.width}px;--row:${Math.round(fontSize * ROW_HEIGHT)}px;
      --gutter:${gutter};--caret-row:${isCaretSeen ? caretRow : 0};--caret-column:${isCaretSeen ? caretColumn : 0}`;
    const [hidden, beyond] = [state.text.size * (1 - share), Math.max(left, width + 1 - columns)];
    const scroll = (place: number): void => {
      viewport.scrollTo(place < 1 ? Math.floor(place * hidden) : state.text.size);
      session.announce();
    };
    const pan = (place: number): void => {
      viewport.panTo(place * beyond);
      session.announce();
    };
    const { composing } = this.#keyboard;
    return keyed(
      session,
      html`<div class="editor" .style=${sizes}>
        <div
          id="sheet"
          class="sheet"
          part="text"
          @pointerdown=${(event: PointerEvent) => this.#down(session, event)}
          @mousedown=${(event: MouseEvent) => this.#press(session, event)}
          @wheel=${(event: WheelEvent) => this.#wheel(session, event)}
        >
          <div aria-hidden="true">
            <span class="probe">${PROBE}</span>
            ${rows.map(({ row, line }, at) => {
              const number = line === undefined ? (row.startsLine ? '·' : '↪') : grouped(line);
              return html`<div class=${at === caretRow ? 'line current' : 'line'}>
                <span class="number">${number}</span>${rowOf(page, row, marks)}
              </div>`;
            })}
            ${isCaretSeen ? keyed(state, html`<span class="caret"></span>`) : nothing}
            ${composing ? html`<span class="composing">${composing}</span>` : nothing}
          </div>
          ${this.#input(session)}
        </div>
        ${scrollbar('vertical', { place: page.isAtEnd ? 1 : rows[0]!.row.start / (hidden || 1), share: page.isAtEnd ? share : Math.min(share, 0.95), move: scroll })}
        ${scrollbar('horizontal', { place: left / (beyond || 1), share: columns / (columns + beyond), move: pan })}
      </div>`,
    );
  }

  #input(session: Session): TemplateResult {
    const keyboard = this.#keyboard;
    const clip = (event: ClipboardEvent): void => {
      event.preventDefault();
      if (event.type !== 'paste')
        return session.clipboard.copy(event.type === 'cut', session.viewport.page, event.clipboardData);
      // A page that takes pasted text as data must not take this.
      event.stopPropagation();
      session.clipboard.paste(event.clipboardData?.getData('text/plain'));
    };
    const compose = ({ data }: CompositionEvent): void => {
      keyboard.composing = data;
      void session.viewport.refresh('near');
    };
    return html`<textarea
      aria-label=${`Text of ${session.name}`}
      aria-description=${HINT}
      wrap="off"
      autocomplete="off"
      autocapitalize="off"
      autocorrect="off"
      spellcheck="false"
      ?readonly=${session.lock !== undefined}
      @keydown=${(event: KeyboardEvent) => keyboard.keydown(session, event)}
      @beforeinput=${(event: InputEvent) => keyboard.input(session, event)}
      @compositionstart=${() => keyboard.startComposing(this.box!)}
      @compositionupdate=${compose}
      @compositionend=${() => keyboard.endComposing(session, this.box!)}
      @copy=${clip}
      @cut=${clip}
      @paste=${clip}
    ></textarea>`;
  }

  #down(session: Session, event: PointerEvent): void {
    const box = this.box!;
    // This keeps the mouse events that follow a touch from coming.
    if (event.pointerType === 'touch') event.preventDefault();
    this.#pointer.down(session, event, () => box.focus({ preventScroll: true }));
  }

  #press(session: Session, event: MouseEvent): void {
    const box = this.box!;
    event.preventDefault();
    box.focus({ preventScroll: true });
    if (event.button === 0) this.#pointer.press(session, event);
    if (event.button !== 2) return;
    // With the box under the pointer, the browser's menu offers cut, copy and paste.
    box.classList.add('covering');
    setTimeout(() => box.classList.remove('covering'), 500);
  }

  #wheel(session: Session, event: WheelEvent): void {
    if (!event.ctrlKey) return this.#pointer.wheel(session, event);
    event.preventDefault();
    this.#host.zoomBy(event.deltaY < 0 ? 1.05 : 1 / 1.05);
  }
}
