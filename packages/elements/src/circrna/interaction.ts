import type { CircView } from '@egps/figures';
import { circSpotAt } from '@egps/figures/internal';
import type { CircDrawing, CircPages, CircSpot } from '@egps/figures/internal';
import type { CircRna } from '@egps/formats';
import { html } from 'lit';
import type { TemplateResult } from 'lit';
import type { Content } from '../core/data-element.ts';
import { emit } from '../core/events.ts';
import { IMAGE_FORMATS } from '../core/export.ts';
import type { ImageFormat } from '../core/export.ts';
import type { Host } from '../core/job.ts';
import { beforeCanvas, canvasOf, spoken, takeKey } from '../figure/sheet.ts';
import { keysOf } from '../ui/keys.ts';
import { menuButton } from '../ui/menu-button.ts';
import { PopupMenu } from '../ui/popup-menu.ts';
import type { PopupItem } from '../ui/popup-menu.ts';
import { detailsOf, selectionOf } from './details.ts';
import { intervalItems } from './interval-menu.ts';

/** The element, as its controls see it. */
export interface Viewer {
  pages: CircPages;
  view: CircView;
  drawing: CircDrawing | undefined;
  change(change: Partial<CircView>): void;
  repaint(): void;
  /** The steps from a region to its tree, its alignment and its page. */
  regionItems(region: string): PopupItem[];
  savePanel(circle: CircRna, format: ImageFormat): void;
}

export function isLocked({ pages, view }: Viewer, { slot, circle }: CircSpot): boolean {
  return pages.locked(view)[slot] === circle;
}

export function turn(viewer: Viewer, way: 'previous' | 'next'): void {
  const first = viewer.pages.page(viewer.view)[way];
  if (first !== undefined) viewer.change({ first });
}

function toggleLock(viewer: Viewer, spot: CircSpot): void {
  const locked = viewer.pages.locked(viewer.view).map((circle) => circle?.id ?? null);
  viewer.change({ locked: locked.with(spot.slot, isLocked(viewer, spot) ? null : spot.circle.id) });
}

function isSame(a: CircSpot | undefined, b: CircSpot | undefined): boolean {
  return JSON.stringify(a && selectionOf(a)) === JSON.stringify(b && selectionOf(b));
}

/** Each circle, and then its exons in genomic order. An exon is drawn twice if it is predicted, and the later counts. */
function stopsOf({ spots }: CircDrawing): CircSpot[] {
  const stops = spots.filter(({ part }) => part === 'circle' || part === 'exon');
  return stops.filter(
    (stop, at) => stops.findLastIndex((other) => other.part === stop.part && isSame(stop, other)) === at,
  );
}

/** The pointer, the keyboard and the menu. */
export class CircInteraction {
  readonly #host: Host;
  readonly #menu: PopupMenu;
  #hovered: CircSpot | undefined;
  #selected: CircSpot | undefined;

  constructor(host: Host) {
    [this.#host, this.#menu] = [host, new PopupMenu(host)];
  }

  /** What the figure marks. */
  get marked(): (CircSpot & { part: 'circle' | 'exon' }) | undefined {
    const spot = this.#hovered ?? this.#selected;
    return spot?.part === 'circle' || spot?.part === 'exon'
      ? (spot as CircSpot & { part: 'circle' | 'exon' })
      : undefined;
  }

  clear(): void {
    this.#hovered = this.#selected = undefined;
  }

  click(viewer: Viewer, spot: CircSpot | undefined): void {
    if (spot?.part === 'lock') toggleLock(viewer, spot);
    else this.#select(viewer, spot);
  }

  /** The way to the selection's menu from the toolbar. */
  button(viewer: Viewer): TemplateResult {
    const help =
      "An interval's gene tree, alignment and genome browser. Click a circRNA or an exon first, or right-click it";
    return menuButton(
      { label: 'Selected', help },
      this.#selected &&
        ((at) => {
          const spot = this.#current(viewer);
          if (spot) this.#openMenu(viewer, spot, at);
        }),
    );
  }

  render(plot: Content, viewer: Viewer | undefined): TemplateResult {
    const spotOf = ({ offsetX, offsetY }: MouseEvent): CircSpot | undefined =>
      viewer?.drawing && circSpotAt(viewer.drawing, offsetX, offsetY);
    const hover = (spot: CircSpot | undefined): void => {
      canvasOf(this.#host).style.cursor = spot?.part === 'lock' ? 'pointer' : '';
      const exon = spot?.part === 'exon' ? spot : undefined;
      if (isSame(exon, this.#hovered)) return;
      this.#hovered = exon;
      viewer?.repaint();
    };
    const menu = (event: MouseEvent): void => {
      if (!viewer) return;
      // The keyboard's menu key presses no button, and means the selection.
      const spot = event.button >= 0 ? spotOf(event) : this.#current(viewer);
      if (!spot) return;
      event.preventDefault();
      this.#openMenu(viewer, spot, event.button >= 0 ? { x: event.clientX, y: event.clientY } : undefined);
    };
    return html`<div
        class="sheet"
        @pointermove=${beforeCanvas((event: PointerEvent) => hover(spotOf(event)))}
        @pointerleave=${() => hover(undefined)}
        @contextmenu=${beforeCanvas(menu)}
        @keydown=${beforeCanvas((event: KeyboardEvent) => viewer && this.#key(event, viewer))}
      >
        ${plot} ${spoken(this.#selected && detailsOf(this.#selected, false).join('. '))}
      </div>
      ${this.#menu.render()}`;
  }

  /** The selection where it is now, or else the first panel. */
  #current({ drawing }: Viewer): CircSpot | undefined {
    return (
      drawing?.spots.findLast((spot) => spot.part === this.#selected?.part && isSame(spot, this.#selected)) ??
      drawing?.spots[0]
    );
  }

  /** Any part that is no exon stands for its circle. */
  #select(viewer: Viewer, spot: CircSpot | undefined): void {
    const before = this.#selected;
    this.#selected =
      spot && ('exon' in spot ? spot : viewer.drawing?.spots.find(({ slot }) => slot === spot.slot));
    viewer.repaint();
    if (!isSame(before, spot))
      emit(this.#host, 'egps-select', { selection: spot ? selectionOf(spot) : null });
  }

  #openMenu(viewer: Viewer, spot: CircSpot, at?: { x: number; y: number }): void {
    this.#select(viewer, spot);
    const { left, top } = canvasOf(this.#host).getBoundingClientRect();
    const saving = IMAGE_FORMATS.map((format) => ({
      label: format.toUpperCase(),
      press: () => viewer.savePanel(spot.circle, format),
    }));
    const items = [
      ...intervalItems(selectionOf(spot), viewer),
      {
        label: isLocked(viewer, spot) ? 'Unlock this panel' : 'Lock this panel',
        keys: 'L',
        press: () => toggleLock(viewer, spot),
      },
      { label: 'Save this panel as', items: saving },
    ];
    this.#menu.open(
      items,
      at ?? { x: left + spot.box.x + 8, y: top + spot.box.y + Math.min(28, spot.box.height) },
      canvasOf(this.#host),
    );
  }

  #step(viewer: Viewer, by: number): void {
    const stops = viewer.drawing ? stopsOf(viewer.drawing) : [];
    const at = stops.findIndex((stop) => isSame(stop, this.#selected));
    const stop = stops[at < 0 ? 0 : at + by];
    if (!stop) return;
    this.#hovered = undefined;
    this.#select(viewer, stop);
    canvasOf(this.#host).parentElement!.scrollTop = viewer.drawing!.spots.find(
      ({ slot }) => slot === stop.slot,
    )!.box.y;
  }

  #key(event: KeyboardEvent, viewer: Viewer): void {
    const spot = this.#current(viewer);
    const menu = spot && ((): void => this.#openMenu(viewer, spot));
    const actions: Record<string, (() => void) | undefined> = {
      ArrowLeft: () => this.#step(viewer, -1),
      ArrowRight: () => this.#step(viewer, 1),
      PageUp: () => turn(viewer, 'previous'),
      PageDown: () => turn(viewer, 'next'),
      Home: () => viewer.change({ first: 0 }),
      L: spot && (() => toggleLock(viewer, spot)),
      Enter: menu,
      'Shift+F10': menu,
      Escape: this.#selected && (() => this.#select(viewer, undefined)),
    };
    takeKey(event, actions[keysOf(event)]);
  }
}
