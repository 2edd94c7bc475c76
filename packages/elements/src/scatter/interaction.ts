import type { ScatterView } from '@egps/figures';
import { isShown, nearestPoint } from '@egps/figures/internal';
import type { Guide, ScatterDrawing } from '@egps/figures/internal';
import { listed } from '@egps/runtime/internal';
import { html } from 'lit';
import type { TemplateResult } from 'lit';
import type { Host } from '../core/job.ts';
import { followDrag } from '../figure/drag.ts';
import { beforeCanvas, spoken } from '../figure/sheet.ts';
import { keysOf } from '../ui/keys.ts';
import type { PopupMenu } from '../ui/popup-menu.ts';
import { pointMenu, toggleLabels } from './point-menu.ts';
import type { Workspace } from './workspace.ts';

interface Surroundings {
  workspace(): Workspace | undefined;
  drawing(): ScatterDrawing | undefined;
  /** Selects rows, and turns the table to the last. */
  pick(rows: readonly number[]): void;
}

const GUIDE_REACH = 4;

function guideAt({ plot, box, x, y }: ScatterDrawing, left: number, top: number): Guide | undefined {
  if (left < box.x || left > box.x + box.width || top < box.y || top > box.y + box.height) return undefined;
  return plot.guides?.find(
    ({ axis, value }) => Math.abs(axis === 'x' ? x(value) - left : y(value) - top) <= GUIDE_REACH,
  );
}

/** The threshold whose line is at a point, rounded as one would type it. */
function thresholdAt(
  { axis, setting }: Guide,
  drawing: ScatterDrawing,
  left: number,
  top: number,
): Partial<ScatterView> {
  const value = drawing[axis]
    .copy()
    .clamp(true)
    .invert(axis === 'x' ? left : top);
  if (setting === 'minChange') return { minChange: Math.max(0.01, Number(Math.abs(value).toFixed(2))) };
  return { significance: Number((10 ** -Math.max(0, Math.min(300, value))).toPrecision(2)) };
}

/** Dragging the thresholds, the menu of a point, and the keys. */
export class ScatterInteraction {
  readonly #host: Host & { undo(): void; redo(): void };
  readonly #menu: PopupMenu;
  readonly #around: Surroundings;
  #drags = 0;

  constructor(host: Host & { undo(): void; redo(): void }, menu: PopupMenu, around: Surroundings) {
    [this.#host, this.#menu, this.#around] = [host, menu, around];
  }

  render(plot: unknown): TemplateResult {
    const workspace = this.#around.workspace();
    const on = <Type extends Event>(
      handle: (event: Type, own: Workspace, drawing: ScatterDrawing) => void,
    ): object =>
      beforeCanvas((event: Type) => {
        const [own, drawing] = [this.#around.workspace(), this.#around.drawing()];
        if (own && drawing) handle(event, own, drawing);
      });
    const names =
      workspace?.view.selected.slice(0, 4).flatMap((row) => workspace.findings.names[row] ?? []) ?? [];
    return html`<div
      class="sheet"
      @pointerdown=${on(this.#press)}
      @pointermove=${on(this.#hover)}
      @contextmenu=${on(this.#contextMenu)}
      @keydown=${on(this.#key)}
    >
      ${plot}${spoken(names.length > 0 ? `Selected ${listed(names)}` : '')}
    </div>`;
  }

  /** The menu of a row; or of the selection, if the row is in it. */
  openMenu(event: Event, row: number, at: { x: number; y: number }): void {
    event.preventDefault();
    const { selected } = this.#around.workspace()!.view;
    const rows = selected.includes(row) ? selected : [row];
    this.#around.workspace()!.select(rows);
    const target = event.target as HTMLElement;
    this.#menu.open(
      pointMenu(this.#around.workspace()!, rows),
      at,
      target.closest('tr')?.querySelector('button') ?? target,
    );
  }

  readonly #press = (down: PointerEvent, _: Workspace, drawing: ScatterDrawing): void => {
    const [guide, gesture] = [guideAt(drawing, down.offsetX, down.offsetY), `threshold ${this.#drags++}`];
    if (guide && down.button === 0)
      followDrag(down, {
        move: (x, y) => this.#around.workspace()?.edit(thresholdAt(guide, drawing, x, y), gesture),
      });
  };

  readonly #hover = (
    { target, offsetX, offsetY, buttons }: PointerEvent,
    _: Workspace,
    drawing: ScatterDrawing,
  ): void => {
    const axis = guideAt(drawing, offsetX, offsetY)?.axis;
    if (buttons === 0)
      (target as HTMLElement).style.cursor = axis ? { x: 'ew-resize', y: 'ns-resize' }[axis] : '';
  };

  readonly #contextMenu = (event: MouseEvent, workspace: Workspace, drawing: ScatterDrawing): void => {
    // The keyboard's menu key presses no button, and means the selection.
    if (event.button < 0) return this.#menuOfSelection(event, workspace, drawing);
    const row = drawing.plot.rows && nearestPoint(drawing.placed, event.offsetX, event.offsetY);
    if (row !== undefined) this.openMenu(event, row, { x: event.clientX, y: event.clientY });
  };

  #menuOfSelection(event: Event, { view, findings }: Workspace, { plot, placed, box }: ScatterDrawing): void {
    const row = view.selected.findLast((own) => own in findings.names);
    if (row === undefined) return;
    const { left, top } = (event.target as HTMLElement).getBoundingClientRect();
    const [x, y] = plot.rows && isShown(placed, row) ? [placed.x[row]!, placed.y[row]!] : [box.x, box.y];
    this.openMenu(event, row, { x: left + x, y: top + y });
  }

  readonly #key = (event: KeyboardEvent, workspace: Workspace, drawing: ScatterDrawing): void => {
    const { hits, view } = workspace;
    const step = (by: number) => (): void => {
      const at = hits.indexOf(view.selected.at(-1) ?? -1);
      const row = hits.at(at < 0 ? Math.min(0, by) : (at + by) % hits.length);
      if (row === undefined) return;
      this.#around.pick([row]);
      workspace.reveal([row]);
    };
    const actions: Record<string, () => void> = {
      N: step(1),
      'Shift+N': step(-1),
      L: () => toggleLabels(workspace, view.selected),
      Enter: () => this.#menuOfSelection(event, workspace, drawing),
      Escape: () => workspace.select([]),
      'Ctrl+Z': () => this.#host.undo(),
      'Ctrl+Shift+Z': () => this.#host.redo(),
    };
    const action = actions[keysOf(event)];
    if (action) event.preventDefault();
    action?.();
  };
}
