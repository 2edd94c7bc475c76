import type { TreeView } from '@egps/figures';
import { moveTree, nodeAt, nodesWithin } from '@egps/figures/internal';
import type { TreeDrawing } from '@egps/figures/internal';
import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { Pencil, SquareDashedMousePointer } from 'lucide';
import type { Host } from '../core/job.ts';
import type { Move } from '../figure/gestures.ts';
import { beforeCanvas, canvasOf, spoken, takeKey } from '../figure/sheet.ts';
import { button } from '../ui/controls.ts';
import { keysOf } from '../ui/keys.ts';
import { menuButton } from '../ui/menu-button.ts';
import type { OpenMenu } from '../ui/menu-button.ts';
import { PopupMenu } from '../ui/popup-menu.ts';
import { BoxDrag } from './box-drag.ts';
import type { Workspace } from './command.ts';
import { actionForKeys, commandButtons, menuItems } from './commands.ts';
import type { TreeEditor } from './editor.ts';
import { nodeTitle } from './node-details.ts';
import { zoomAxisChoice } from './toolbar.ts';
import type { ZoomAxis } from './toolbar.ts';
import { nodeToward } from './walking.ts';

export interface Surface extends Host {
  /** Whether the user may not edit. */
  readonly: boolean;
}

/** The mouse and the keyboard on a tree, beyond panning and zooming, and the tools that change what they do. */
export class TreeInteraction {
  readonly #host: Surface;
  readonly #menu: PopupMenu;
  readonly #box: BoxDrag;
  readonly #drawing: () => TreeDrawing | undefined;
  #axis: ZoomAxis = 'tips';

  constructor(host: Surface, drawing: () => TreeDrawing | undefined) {
    [this.#host, this.#drawing] = [host, drawing];
    [this.#menu, this.#box] = [new PopupMenu(host), new BoxDrag(host)];
  }

  /** Sideways, a zoom takes the other direction. */
  moved(
    { factor, x, y, dx, dy, sideways }: Move,
    { placement }: TreeDrawing,
    view: TreeView,
  ): Partial<TreeView> {
    const axis = sideways ? (this.#axis === 'branches' ? 'tips' : 'branches') : this.#axis;
    return moveTree(placement, view, {
      at: [x, y],
      drag: [dx, dy],
      rows: axis === 'branches' ? 1 : factor,
      depth: axis === 'tips' ? 1 : factor,
    });
  }

  tools(workspace: Workspace): TemplateResult {
    const update =
      <Value>(set: (value: Value) => void) =>
      (value: Value) => {
        set(value);
        this.#host.requestUpdate();
      };
    const boxing = {
      label: 'Select with a box',
      help: 'Select with a box, as dragging with Shift does',
      icon: SquareDashedMousePointer,
      bare: true,
      pressed: this.#box.isOn,
    };
    const edit: OpenMenu = (at) => this.#menu.open(menuItems(workspace), at, canvasOf(this.#host));
    return html`${zoomAxisChoice(
      workspace.editor,
      this.#axis,
      update((axis) => (this.#axis = axis)),
    )}
    ${button(
      boxing,
      update<void>(() => (this.#box.isOn = !this.#box.isOn)),
    )}
    ${this.#host.readonly ? '' : html`<span class="tools">${commandButtons(workspace)}</span>${menuButton({ label: 'Edit', icon: Pencil }, edit)}`}`;
  }

  /** Wraps the plot. The listeners that capture come before the plot's own. */
  render(plot: unknown, workspace: Workspace | undefined): TemplateResult {
    const capturing = <Type extends Event>(handle: (event: Type, workspace: Workspace) => void): object =>
      beforeCanvas((event: Type) => workspace && handle(event, workspace));
    const first = workspace?.editor.selection.first;
    return html`<div
        class=${this.#box.isOn ? 'sheet boxing' : 'sheet'}
        @pointerdown=${capturing<PointerEvent>((event, { editor }) => this.#press(event, editor))}
        @contextmenu=${capturing<MouseEvent>((event, own) => this.#contextMenu(event, own))}
        @keydown=${capturing<KeyboardEvent>((event, own) => this.#key(event, own))}
      >
        ${plot}${this.#box.render()}
        ${spoken(first === undefined ? '' : `Selected: ${nodeTitle(workspace!.editor.prepared, first)}`)}
      </div>
      ${this.#menu.render()}`;
  }

  #press(event: PointerEvent, { selection }: TreeEditor): void {
    canvasOf(this.#host).focus({ preventScroll: true });
    this.#box.press(event, (box, adds) => {
      const nodes = nodesWithin(this.#drawing()!, box);
      if (adds) selection.add(nodes);
      else selection.set(nodes);
    });
  }

  #contextMenu(event: MouseEvent, workspace: Workspace): void {
    const [drawing, { selection }] = [this.#drawing(), workspace.editor];
    if (!drawing || this.#host.readonly) return;
    event.preventDefault();
    // The keyboard's menu key presses no button, and means the selection.
    const node = event.button < 0 ? undefined : nodeAt(drawing, event.offsetX, event.offsetY);
    if (node !== undefined && !selection.has(node)) selection.pick(node);
    this.#menu.open(menuItems(workspace), { x: event.clientX, y: event.clientY }, canvasOf(this.#host));
  }

  #key(event: KeyboardEvent, workspace: Workspace): void {
    const keys = keysOf(event);
    const action =
      this.#selecting(keys, workspace) ?? (this.#host.readonly ? undefined : actionForKeys(keys, workspace));
    takeKey(event, action);
  }

  /** With a selection the arrows walk the tree, and else they pan. */
  #selecting(keys: string, workspace: Workspace): (() => void) | undefined {
    const { editor } = workspace;
    const { selection, view, trees } = editor;
    const tree = view.tree + ({ PageUp: -1, PageDown: 1 }[keys] ?? NaN);
    if (trees[tree]) return () => editor.change({ tree }, 'tree');
    if (keys === 'Ctrl+A' || (keys === 'Enter' && selection.isEmpty))
      return () => selection.set([selection.cladeOf(0)]);
    if (selection.isEmpty) return undefined;
    if (keys === 'Escape') return () => selection.set([]);
    const node = nodeToward(keys, selection.first!, editor);
    if (node === undefined) return undefined;
    return () => {
      selection.pick(node);
      const { placement } = this.#drawing()!;
      const [[x, y], { box }] = [placement.at(node), placement];
      if (x < box.x || y < box.y || x > box.x + box.width || y > box.y + box.height) workspace.reveal([node]);
    };
  }
}
