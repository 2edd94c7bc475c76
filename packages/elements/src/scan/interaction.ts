import type { ScanDrawing, ScanLayout } from '@egps/figures/internal';
import { html } from 'lit';
import type { TemplateResult } from 'lit';
import type { Content } from '../core/data-element.ts';
import { emit } from '../core/events.ts';
import type { Host } from '../core/job.ts';
import type { Tooltip } from '../figure/figure-element.ts';
import { beforeCanvas, spoken } from '../figure/sheet.ts';
import { keysOf } from '../ui/keys.ts';
import { menuButton } from '../ui/menu-button.ts';
import type { OpenMenu } from '../ui/menu-button.ts';
import { PopupMenu } from '../ui/popup-menu.ts';
import type { PopupItem } from '../ui/popup-menu.ts';
import { selectionOf, windowLine, windowRegion } from './window-details.ts';

interface Surroundings {
  layout(): ScanLayout | undefined;
  drawing(): ScanDrawing | undefined;
  /** The outliers, if they are on show. */
  outliers(): readonly number[] | undefined;
  windowAt(x: number): number | undefined;
  reveal(row: number): void;
  repaint(): void;
  items(region: string): PopupItem[];
}

/** The selected window, its menu, and the keys. */
export class ScanInteraction {
  selected: number | undefined;
  readonly #host: Host;
  readonly #around: Surroundings;
  readonly #menu: PopupMenu;

  constructor(host: Host, around: Surroundings) {
    [this.#host, this.#around, this.#menu] = [host, around, new PopupMenu(host)];
  }

  select(row: number | undefined): void {
    this.selected = row;
    this.#around.repaint();
    emit(this.#host, 'egps-select', {
      selection: row === undefined ? null : selectionOf(this.#around.layout()!.table, row),
    });
  }

  menuOf(row: number): OpenMenu {
    return (at, opener) => {
      if (row !== this.selected) this.select(row);
      this.#menu.open(this.#around.items(this.#regionOf(row)), at, opener);
    };
  }

  /** Where the selected window is, if it is in view. */
  markerIn(drawing: ScanDrawing | undefined): Tooltip['cursor'] {
    const layout = this.#around.layout();
    return layout && drawing && windowLine(layout, this.selected ?? -1, drawing);
  }

  button(): TemplateResult {
    const { selected } = this;
    const help =
      'Trees, records and the genome browser for a window. Click a window first, or right-click it';
    return menuButton(
      { label: 'Selected window', help },
      selected === undefined ? undefined : this.menuOf(selected),
    );
  }

  render(plot: Content): TemplateResult {
    return html`<div
        class="sheet"
        @contextmenu=${beforeCanvas(this.#contextMenu)}
        @keydown=${beforeCanvas(this.#key)}
      >
        ${plot}${spoken(this.selected === undefined ? '' : `Selected ${this.#regionOf(this.selected)}`)}
      </div>
      ${this.#menu.render()}`;
  }

  #regionOf(row: number): string {
    return windowRegion(this.#around.layout()!.table, row);
  }

  #menuOfSelection(event: Event): void {
    if (this.selected === undefined) return;
    event.preventDefault();
    const canvas = event.target as HTMLElement;
    const [{ left, top }, marker] = [canvas.getBoundingClientRect(), this.markerIn(this.#around.drawing())];
    this.menuOf(this.selected)({ x: left + (marker?.x ?? 0), y: top + (marker?.top ?? 0) }, canvas);
  }

  /** Through the outliers if they are on show, and else through all the windows. */
  #step(by: 1 | -1): void {
    const rows = this.#around.outliers()?.toSorted((a, b) => a - b) ?? [
      ...(this.#around.layout()?.table.chrom.keys() ?? []),
    ];
    const ahead = by > 0 ? rows : rows.toReversed();
    const row = ahead.find((each) => by * each > by * (this.selected ?? -by * Infinity)) ?? ahead[0];
    if (row === undefined) return;
    this.select(row);
    if (!this.markerIn(this.#around.drawing())) this.#around.reveal(row);
  }

  readonly #contextMenu = (event: MouseEvent): void => {
    // The keyboard's menu key presses no button, and means the selection.
    if (event.button < 0) return this.#menuOfSelection(event);
    const row = this.#around.windowAt(event.offsetX);
    if (row === undefined) return;
    event.preventDefault();
    this.menuOf(row)({ x: event.clientX, y: event.clientY }, event.target as HTMLElement);
  };

  readonly #key = (event: KeyboardEvent): void => {
    const keys = keysOf(event);
    if (keys === 'N' || keys === 'Shift+N') this.#step(keys === 'N' ? 1 : -1);
    else if (keys === 'Enter' || keys === 'Shift+F10') this.#menuOfSelection(event);
    else if (keys === 'Escape' && this.selected !== undefined) this.select(undefined);
  };
}
