import { itemKey } from '@egps/figures/internal';
import type { SetsItem, SetsSpot, VennDrawing } from '@egps/figures/internal';
import { countedIn, totalCount } from '@egps/omics/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import type { Host } from '../core/job.ts';
import { followDrag } from '../figure/drag.ts';
import { beforeCanvas, canvasOf, spoken, takeKey } from '../figure/sheet.ts';
import { valueOf } from '../ui/controls.ts';
import { keysOf } from '../ui/keys.ts';
import type { VennEditor } from './editor.ts';
import { MembersDialog } from './members-dialog.ts';
import { intersectionsOf, itemName, selectionOf } from './selection.ts';

export interface Workspace {
  editor: VennEditor;
  drawing(): VennDrawing | undefined;
  /** Makes this the first bar in view. */
  scroll(left: number): void;
}

export const KEYS_HINT =
  'Left and right select an intersection, up and down a set. Enter lists the members, F2 renames, S stars, and Shift with an arrow moves.';

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
/** In heights of the diagram. */
const NUDGE = 0.02;

/** Scrolls a bar into view. */
export function reveal(workspace: Workspace, item: SetsItem): void {
  const [drawing, left] = [workspace.drawing(), Math.round(workspace.editor.view.left)];
  const place = drawing?.order.findIndex((each) => itemKey(each) === itemKey(item)) ?? -1;
  if (place >= 0) workspace.scroll(Math.max(place - drawing!.inView + 1, Math.min(left, place)));
}

/** The mouse and the keyboard on a figure of sets. */
export class VennInteraction {
  readonly #host: Host;
  readonly #members: MembersDialog;
  /** The title or the name that is being typed over. */
  #editing: SetsSpot | undefined;
  #drags = 0;

  constructor(host: Host) {
    [this.#host, this.#members] = [host, new MembersDialog(host)];
  }

  list({ comparison, selection }: VennEditor): void {
    if (selection.length > 0) this.#members.open(selectionOf(comparison, selection), comparison.overlaps);
  }

  /** Wraps the plot. */
  render(plot: unknown, workspace: Workspace | undefined): TemplateResult {
    const on = <Type extends Event>(handle: (event: Type, workspace: Workspace) => void): object =>
      beforeCanvas((event: Type) => workspace && handle(event, workspace));
    const spotOf = ({ offsetX, offsetY }: MouseEvent): SetsSpot | undefined =>
      workspace?.drawing()?.spotAt([offsetX, offsetY]);
    const hover = (event: PointerEvent): void => {
      const spot = spotOf(event);
      if (event.buttons === 0)
        canvasOf(this.#host).style.cursor = spot?.text && !spot.item ? 'text' : spot ? 'pointer' : '';
    };
    return html`<div
        class="sheet"
        @pointerdown=${on((event: PointerEvent, own) => this.#press(event, own, spotOf(event)))}
        @pointermove=${on(hover)}
        @dblclick=${on((event: MouseEvent, { editor }) => this.#open(event, editor, spotOf(event)))}
        @keydown=${on((event: KeyboardEvent, own) => this.#key(event, own))}
      >
        ${plot}${workspace && this.#textBox(workspace.editor)}
        ${spoken(workspace && this.#selectionInWords(workspace.editor))}
      </div>
      ${this.#members.render()}`;
  }

  #selectionInWords({ comparison, selection }: VennEditor): string {
    if (selection.length === 0) return '';
    const names = selection.slice(0, 3).map((item) => itemName(comparison, item));
    return `${names.join('; ')}: ${countedIn(comparison.overlaps, totalCount(intersectionsOf(comparison, selection)))}`;
  }

  #press(event: PointerEvent, workspace: Workspace, spot: SetsSpot | undefined): void {
    const [{ editor }, drawing, { offsetX, offsetY }] = [workspace, workspace.drawing(), event];
    canvasOf(this.#host).focus({ preventScroll: true });
    if (event.button !== 0 || !drawing) return;
    const [{ left, moves }, { unit }, gesture, handle] = [
      editor.view,
      drawing,
      `drag ${this.#drags++}`,
      spot?.handle,
    ];
    if (handle === undefined)
      return followDrag(event, { move: (x) => workspace.scroll(left - (x - offsetX) / unit) });
    const [fromX, fromY] = moves[handle] ?? [0, 0];
    const { width, height } = drawing.scene;
    const within = (value: number, most: number): number => Math.max(0, Math.min(most, value));
    followDrag(event, {
      move: (x, y) =>
        editor.change(
          {
            moves: {
              ...moves,
              [handle]: [
                fromX + (within(x, width) - offsetX) / unit,
                fromY + (within(y, height) - offsetY) / unit,
              ],
            },
          },
          gesture,
        ),
    });
  }

  #open(event: MouseEvent, editor: VennEditor, spot: SetsSpot | undefined): void {
    if (spot?.text) return this.#edit(spot);
    if (!spot?.item) return;
    if (!(event.ctrlKey || event.metaKey)) editor.select([spot.item]);
    else if (!editor.isSelected(spot.item)) editor.toggle(spot.item);
    this.list(editor);
  }

  #edit(spot: SetsSpot | undefined): void {
    this.#editing = spot;
    this.#host.requestUpdate();
    if (spot)
      void this.#host.updateComplete.then(() => {
        const box = this.#host.shadowRoot!.querySelector<HTMLInputElement>('.in-place');
        box?.focus();
        box?.select();
      });
  }

  #textBox(editor: VennEditor): TemplateResult | typeof nothing {
    const spot = this.#editing;
    if (!spot?.text) return nothing;
    const set = spot.item && 'set' in spot.item ? spot.item.set : undefined;
    const present = set === undefined ? editor.view.title : editor.comparison.names[set]!;
    const finish = (text: string): void => {
      if (this.#editing !== spot) return;
      this.#edit(undefined);
      if (text === present) return;
      if (set === undefined) editor.change({ title: text.trim() });
      else editor.rename(set, text);
    };
    const key = (event: KeyboardEvent): void => {
      if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
      finish(event.key === 'Enter' ? valueOf(event) : present);
      canvasOf(this.#host).focus({ preventScroll: true });
    };
    const { clientWidth, scrollTop } = canvasOf(this.#host).parentElement!;
    const width = Math.min(clientWidth, Math.max(set === undefined ? 320 : 150, spot.text.width + 20));
    const left = Math.max(0, Math.min(clientWidth - width, spot.text.x + (spot.text.width - width) / 2));
    return html`<input
      class="in-place"
      aria-label=${set === undefined ? 'Title of the figure' : 'Name of the set'}
      .style=${`left:${left}px;top:${spot.text.y + spot.text.height / 2 - scrollTop}px;width:${width}px`}
      .value=${present}
      @keydown=${key}
      @blur=${(event: Event) => finish(valueOf(event))}
    />`;
  }

  #key(event: KeyboardEvent, workspace: Workspace): void {
    const [{ editor }, drawing, keys] = [workspace, workspace.drawing(), keysOf(event)];
    if (!drawing) return;
    const [last, arrow] = [editor.selection.at(-1), ARROWS[event.key]];
    const named = ({ text, item }: SetsSpot): boolean =>
      text !== undefined && (item && itemKey(item)) === (last && itemKey(last));
    const actions: Record<string, (() => void) | undefined> = {
      'Ctrl+Z': () => editor.undo(),
      'Ctrl+Shift+Z': () => editor.redo(),
      Escape: last && (() => editor.select([])),
      Enter: () => this.list(editor),
      F2: () => this.#edit(drawing.targets.find(named)),
      S: () => editor.star(),
      Delete: () => editor.removeBars(editor.selection),
      ...(arrow && {
        [event.key]: () => this.#step(workspace, drawing, arrow),
        [`Shift+${event.key}`]: () => this.#nudge(editor, arrow),
      }),
    };
    takeKey(event, actions[keys]);
  }

  #step(workspace: Workspace, { order, targets }: VennDrawing, [across, down]: [number, number]): void {
    const last = workspace.editor.selection.at(-1);
    const items = across === 0 ? targets.flatMap(({ text, item }) => (text && item ? [item] : [])) : order;
    const place = items.findIndex((item) => last && itemKey(item) === itemKey(last));
    const next = items[Math.max(0, Math.min(items.length - 1, place + across + down))];
    if (!next) return;
    workspace.editor.select([next]);
    reveal(workspace, next);
  }

  #nudge(editor: VennEditor, [across, down]: [number, number]): void {
    const handles = editor.selection.flatMap((item) =>
      'set' in item ? `shape ${item.set}` : 'sets' in item ? `count ${item.sets.join()}` : [],
    );
    if (handles.length === 0 || editor.comparison.diagram === 'upset') return;
    const moves = { ...editor.view.moves };
    const nudged = (from: number = 0, by: number = 0): number => Math.max(-2, Math.min(2, from + NUDGE * by));
    for (const handle of handles)
      moves[handle] = [nudged(moves[handle]?.[0], across), nudged(moves[handle]?.[1], down)];
    editor.change({ moves }, handles.join());
  }
}
