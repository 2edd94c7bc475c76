import { spotAt } from '@egps/figures/internal';
import type { Spot } from '@egps/figures/internal';
import type { Axis } from '@egps/omics';
import { counted, listed } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { Pencil, SeparatorHorizontal } from 'lucide';
import type { Host } from '../core/job.ts';
import { followDrag } from '../figure/drag.ts';
import { beforeCanvas, canvasOf, spoken, takeKey } from '../figure/sheet.ts';
import { button, choiceOf } from '../ui/controls.ts';
import { keysOf } from '../ui/keys.ts';
import { menuButton } from '../ui/menu-button.ts';
import type { OpenMenu } from '../ui/menu-button.ts';
import { PopupMenu } from '../ui/popup-menu.ts';
import { undoButtons } from '../ui/undo-buttons.ts';
import { commandsOf } from './commands.ts';
import type { Workspace } from './commands.ts';
import { cursorFor, dragFrom } from './dragging.ts';
import type { HeatmapEditor } from './editor.ts';
import { placesBetween } from './selection.ts';
import type { ZoomAxis } from './viewport.ts';

const STEPS: Record<Axis, Record<string, number>> = {
  rows: { ArrowUp: -1, ArrowDown: 1 },
  columns: { ArrowLeft: -1, ArrowRight: 1 },
};

/** A cell stands for its row. */
function placesOf(spot: Spot | undefined): [Axis, number[]] | undefined {
  if (spot?.part === 'cell') return ['rows', [spot.row]];
  if (spot?.part === 'fork') return [spot.axis, placesBetween(spot.fork.places[0], spot.fork.places[1] - 1)];
  return spot && 'place' in spot ? [spot.axis, [spot.place]] : undefined;
}

export function pick(
  { selection, heatmap }: HeatmapEditor,
  spot: Spot | undefined,
  { ctrlKey, metaKey, shiftKey }: Partial<MouseEvent> = {},
): void {
  const [axis, places] = placesOf(spot) ?? [];
  if (!axis || !places) return selection.clear();
  if (ctrlKey || metaKey) return selection.toggle(axis, places);
  if (shiftKey) return selection.extend(axis, places.at(-1)!);
  const strip = spot?.part === 'strip' ? heatmap[axis].strips[spot.strip] : undefined;
  if (strip?.shades[places[0]!])
    selection.pickClass(axis, { name: strip.name, value: strip.values[places[0]!]! });
  else selection.set(axis, places);
}

/** The mouse and the keyboard on a heat map, beyond panning and zooming, and the tools that change what they do. */
export class HeatmapInteraction {
  zoomAxis: ZoomAxis = 'both';
  readonly #host: Host;
  readonly #menu: PopupMenu;
  #opensGaps = false;

  constructor(host: Host) {
    [this.#host, this.#menu] = [host, new PopupMenu(host)];
  }

  tools(workspace: Workspace): TemplateResult {
    const { editor } = workspace;
    const gapTool = {
      label: 'Open gaps',
      help: 'Open gaps by dragging on the cells, as dragging with Alt does',
      icon: SeparatorHorizontal,
      bare: true,
      pressed: this.#opensGaps,
    };
    const toggle = (): void => {
      this.#opensGaps = !this.#opensGaps;
      this.#host.requestUpdate();
    };
    const edit: OpenMenu = (at) => this.#menu.open(commandsOf(workspace), at, canvasOf(this.#host));
    return html`${choiceOf('Zoom direction', { both: 'Both ways', rows: 'Rows', columns: 'Columns' }, this.zoomAxis, (axis) => (this.zoomAxis = axis))}
      <span class="tools">
        ${undoButtons(editor.history, editor)} ${workspace.readonly ? nothing : button(gapTool, toggle)}
      </span>
      ${menuButton({ label: 'Edit', icon: Pencil }, edit)}`;
  }

  /** Wraps the plot. */
  render(plot: unknown, workspace: Workspace | undefined): TemplateResult {
    const spotOf = ({ offsetX, offsetY }: MouseEvent): Spot | undefined => {
      const drawing = workspace?.drawing();
      return drawing && spotAt(drawing, offsetX, offsetY);
    };
    const press = (event: PointerEvent): void => {
      canvasOf(this.#host).focus({ preventScroll: true });
      const drag =
        workspace && event.button === 0
          ? dragFrom(event, workspace, this.#opensGaps || event.altKey)
          : undefined;
      if (drag) followDrag(event, drag);
    };
    const hover = (event: PointerEvent): void => {
      if (event.buttons === 0)
        canvasOf(this.#host).style.cursor = cursorFor(
          spotOf(event),
          workspace?.readonly ?? true,
          this.#opensGaps || event.altKey,
        );
    };
    const detail = workspace?.editor.selection.detail;
    return html`<div
        class=${this.#opensGaps ? 'sheet boxing' : 'sheet'}
        @pointerdown=${beforeCanvas(press)}
        @pointermove=${beforeCanvas(hover)}
        @contextmenu=${beforeCanvas((event: MouseEvent) => workspace && this.#contextMenu(event, workspace, spotOf(event)))}
        @keydown=${beforeCanvas((event: KeyboardEvent) => workspace && this.#key(event, workspace))}
      >
        ${plot}
        ${spoken(detail ? `Selected ${counted(detail.names.length, detail.axis.slice(0, -1))}: ${listed(detail.names, 3)}` : '')}
      </div>
      ${this.#menu.render()}`;
  }

  #contextMenu(event: MouseEvent, workspace: Workspace, spot: Spot | undefined): void {
    event.preventDefault();
    const [{ current }, [axis, places] = []] = [workspace.editor.selection, placesOf(spot)];
    const isOnSelection =
      spot?.part === 'cell'
        ? current?.mask[current.axis === 'rows' ? spot.row : spot.column]
        : spot?.part === 'name' && current?.axis === axis && current?.mask[spot.place];
    // The keyboard's menu key presses no button, and means the selection.
    if (event.button >= 0 && places && !isOnSelection) pick(workspace.editor, spot);
    this.#menu.open(commandsOf(workspace), { x: event.clientX, y: event.clientY }, canvasOf(this.#host));
  }

  #key(event: KeyboardEvent, workspace: Workspace): void {
    const keys = keysOf(event);
    const action =
      this.#selecting(keys, workspace) ??
      commandsOf(workspace).find((command) => command.keys === keys)?.press;
    takeKey(event, action);
  }

  /** With a selection the arrows along it move or extend it, and else they pan. */
  #selecting(keys: string, workspace: Workspace): (() => void) | undefined {
    const [{ selection }, drawing] = [workspace.editor, workspace.drawing()];
    const [{ current }, key] = [selection, keys.replace('Shift+', '')];
    if (!drawing) return undefined;
    if (key === 'Enter') {
      const axis = key === keys ? 'rows' : 'columns';
      return () => selection.set(axis, [drawing[axis].lane.visible[0]]);
    }
    if (!current) return undefined;
    if (keys === 'Escape') return () => selection.clear();
    const [{ axis }, step] = [current, STEPS[current.axis][key]];
    if (!step) return undefined;
    return () => {
      const { lane } = drawing[axis];
      const place = Math.max(0, Math.min(lane.count - 1, selection.ends[1] + step));
      if (key === keys) selection.set(axis, [place]);
      else selection.extend(axis, place);
      if (!lane.has(lane.middle(place))) workspace.reveal(axis, [place]);
    };
  }
}
