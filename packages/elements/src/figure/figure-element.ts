import type { Frame, Scene } from '@egps/figures';
import { html, nothing } from 'lit';
import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { DataElement } from '../core/data-element.ts';
import type { Content } from '../core/data-element.ts';
import { emit } from '../core/events.ts';
import { button } from '../ui/controls.ts';
import { ICONS } from '../ui/icons.ts';
import { figureStyles } from './figure.styles.ts';
import { followGestures, ZOOM_STEP, zoomAtMiddle } from './gestures.ts';
import type { Move } from './gestures.ts';
import { Plot } from './plot.ts';
import { canvasOf } from './sheet.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Tooltip {
  content: TemplateResult;
  /** A vertical line that marks what the tooltip is about. */
  cursor?: { x: number; top: number; bottom: number } | undefined;
}

/** What an editor needs of its element. */
export interface EditorHost<View> {
  view(): View;
  /** After any change, also one of the data that leaves the view as it is. */
  changed(settings: Partial<View>): void;
  selected(): void;
}

const HINT = 'Drag to pan. Ctrl and the wheel, a pinch, or + and − zoom; 0 shows everything.';
const TOOLTIP_OFFSET = 14;

/**
 * An element that shows data through a view on a canvas.
 *
 * @csspart plot - The box of the figure.
 * @csspart tooltip - The details under the pointer.
 */
export abstract class FigureElement<
  Model,
  View extends object,
  Drawing extends { scene: Scene },
  Given = Partial<View>,
> extends DataElement<Model> {
  static override styles: CSSResultGroup = [DataElement.styles, figureStyles];

  /** Whether the wheel scrolls the figure once that has the focus. */
  protected readonly scrolls: boolean = false;

  @state() private pointer: Point | undefined;

  protected readonly plot: Plot<Drawing> = new Plot(
    this,
    (frame) => this.draw(frame),
    () => this.#painted(),
    (error) => this.job.fail(error),
  );
  #view: View = this.completeView({});
  /** Whether the page has set the view since the last data were shown. */
  #viewIsForNext = true;
  #isNew = false;
  /** Where a press on a scroll bar or the like began. */
  #grip: Point | undefined;

  /** The view state, as plain JSON. A setting that is left out takes its default. */
  get view(): View {
    return this.#view;
  }
  @property({ attribute: false }) set view(view: Given | Partial<View>) {
    this.#view = this.completeView(view ?? {});
    this.#viewIsForNext = true;
    this.plot.invalidate();
  }

  /** Whether the figure pans and zooms. */
  get zoomable(): boolean {
    return this.hasContent && Object.keys(this.fitted).length > 0;
  }

  /** Zooms about the middle, in by a factor above 1. With none, it shows everything. */
  zoomBy(factor?: number): void {
    if (factor === undefined) this.changeView(this.fitted);
    else this.#move(zoomAtMiddle(canvasOf(this), factor));
  }

  /** One setting, on the page's behalf. It keeps the next data from being shown whole only if it says what is in view. */
  protected override setSetting(key: string, value: unknown): void {
    const wasForNext = this.#viewIsForNext;
    this.attempt(() => void (this.view = { ...this.#view, [key]: value }))();
    this.#viewIsForNext = wasForNext || key in this.fresh;
  }

  protected abstract completeView(view: Given | Partial<View>): View;
  protected abstract draw(frame: Frame): Drawing | undefined;
  protected abstract tooltipAt(point: Point, drawing: Drawing): Tooltip | undefined;
  protected abstract selectAt(point: Point, drawing: Drawing, event: MouseEvent): void;
  /** The view after a step of panning or zooming, where the figure does either. */
  protected moved?(move: Move, drawing: Drawing): Partial<View>;
  /** The view while a scroll bar or the like, pressed at `grip`, is held at a point; undefined if none is there. */
  protected jumped?(point: Point, drawing: Drawing, grip: Point): Partial<View> | undefined;

  /** How the keyboard works on the figure. */
  protected get hint(): string {
    return HINT;
  }

  /** The settings that show all the data. A figure that neither pans nor zooms has none. */
  protected get fitted(): Partial<View> {
    return {};
  }

  /** The settings that new data start with. */
  protected get fresh(): Partial<View> {
    return this.fitted;
  }

  /** Makes a change on the user's behalf, and returns whether it was one. */
  protected changeView(change: Partial<View>): boolean {
    if (this.#isIn(change)) return false;
    // The other settings may be large, and have been checked.
    const checked = Object.entries(this.completeView(change)).filter(([key]) => key in change);
    this.#view = { ...this.#view, ...Object.fromEntries(checked) };
    this.#announceChange();
    return true;
  }

  protected repaint(): void {
    this.requestUpdate();
    this.plot.invalidate();
  }

  protected announceSelection(selection: object | null): void {
    this.repaint();
    emit(this, 'egps-select', { selection });
  }

  protected editorHost(selected: () => void): EditorHost<View> {
    const changed = (settings: Partial<View>): void => {
      if (!this.changeView(settings)) this.#announceChange();
    };
    return { view: () => this.view, changed, selected };
  }

  /** Call this with new data. They are shown whole, unless they or the page bring a view. */
  protected showNew(saved?: View): void {
    if (saved) this.#view = saved;
    else if (!this.#viewIsForNext) this.#view = { ...this.#view, ...this.fresh };
    this.#viewIsForNext = false;
    this.#isNew = true;
    this.repaint();
  }

  protected zoomButtons(): TemplateResult {
    const disabled = !this.hasContent;
    const zoomBy = (factor: number) => () => this.zoomBy(factor);
    const isWhole = disabled || this.#isIn(this.fitted);
    return html`${button({ label: 'Zoom in', icon: ICONS.zoomIn, bare: true, disabled, help: `Zoom in. ${HINT}` }, zoomBy(ZOOM_STEP))}
    ${button({ label: 'Zoom out', icon: ICONS.zoomOut, bare: true, disabled: isWhole }, zoomBy(1 / ZOOM_STEP))}
    ${button({ label: 'Show everything', icon: ICONS.fit, bare: true, disabled: isWhole }, () => this.changeView(this.fitted))}`;
  }

  /** The room on screen, which a saved figure has too. */
  protected get room(): Frame {
    return this.plot.size ?? { width: 900, height: 600 };
  }

  protected renderContent(): Content {
    const track = ({ offsetX: x, offsetY: y, buttons }: PointerEvent): void => {
      this.pointer = buttons === 0 ? { x, y } : undefined;
      if (buttons !== 0 && this.#grip) this.changeView(this.#jumpAt({ x, y }, this.#grip) ?? {});
    };
    const grab = (event: PointerEvent): void => {
      const point = { x: event.offsetX, y: event.offsetY };
      this.#grip = this.#jumpAt(point, point) && point;
      if (this.scrolls) canvasOf(this).focus({ preventScroll: true });
      if (!this.#grip) return;
      canvasOf(this).setPointerCapture(event.pointerId);
      track(event);
    };
    const click = (event: MouseEvent): void => {
      if (this.hasContent && this.plot.drawing && !this.#grip)
        this.selectAt({ x: event.offsetX, y: event.offsetY }, this.plot.drawing, event);
    };
    const scroll = (event: WheelEvent): void => {
      if (event.ctrlKey || event.metaKey || !canvasOf(this).matches(':focus')) return;
      const [dx, dy] = event.shiftKey ? [-(event.deltaX || event.deltaY), 0] : [-event.deltaX, -event.deltaY];
      if (this.#move({ ...zoomAtMiddle(canvasOf(this), 1), dx, dy })) event.preventDefault();
    };
    return html`<div class="plot" part="plot">
      <canvas
        role="img"
        aria-description=${this.hint}
        tabindex="0"
        class=${this.#isIn(this.fitted) ? nothing : 'zoomed'}
        @pointerdown=${grab}
        @wheel=${this.scrolls ? scroll : nothing}
        @pointermove=${track}
        @pointerleave=${() => (this.pointer = undefined)}
        @click=${click}
      ></canvas>
      ${this.#tooltip()}
    </div>`;
  }

  protected override firstUpdated(changed: PropertyValues): void {
    super.firstUpdated(changed);
    followGestures(canvasOf(this), {
      move: (move) => this.#move(move),
      isZoomed: () => this.scrolls || !this.#isIn(this.fitted),
      isHandle: (x, y) => this.#jumpAt({ x, y }, { x, y }) !== undefined,
      fit: () => this.changeView(this.fitted),
    });
  }

  #announceChange(): void {
    this.#viewIsForNext = false;
    this.repaint();
    emit(this, 'egps-change', { view: this.#view });
  }

  #jumpAt(point: Point, grip: Point): Partial<View> | undefined {
    return this.hasContent && this.plot.drawing ? this.jumped?.(point, this.plot.drawing, grip) : undefined;
  }

  #isIn(settings: Partial<View>): boolean {
    return Object.entries(settings).every(([key, value]) => {
      const own = this.#view[key as keyof View];
      return value === own || JSON.stringify(value) === JSON.stringify(own);
    });
  }

  #move(move: Move): boolean {
    return (
      this.hasContent &&
      this.plot.drawing !== undefined &&
      this.changeView(this.moved?.(move, this.plot.drawing) ?? {})
    );
  }

  #painted(): void {
    if (this.pointer) this.requestUpdate();
    if (!this.#isNew) return;
    this.#isNew = false;
    emit(this, 'egps-load', { warnings: [...this.warnings] });
  }

  #tooltip(): Content {
    const {
      pointer,
      plot: { drawing, size },
    } = this;
    const tooltip =
      pointer && drawing && this.hasContent && !this.#isNew ? this.tooltipAt(pointer, drawing) : undefined;
    if (!tooltip || !pointer || !size) return nothing;
    const isLeft = pointer.x > size.width / 2;
    // It slides from below the pointer at the top of the box to above it at the bottom.
    const rise = (100 * (pointer.y - canvasOf(this).parentElement!.scrollTop)) / size.height;
    const left = pointer.x + (isLeft ? -TOOLTIP_OFFSET : TOOLTIP_OFFSET);
    const { cursor } = tooltip;
    const line = cursor && `left:${cursor.x}px;top:${cursor.top}px;height:${cursor.bottom - cursor.top}px`;
    return html`${line ? html`<div class="cursor" .style=${line}></div>` : nothing}
      <div
        class="tooltip"
        part="tooltip"
        .style=${`left:${left}px;top:${pointer.y}px;translate:${isLeft ? -100 : 0}% ${-rise}%`}
      >
        ${tooltip.content}
      </div>`;
  }
}
