// The pointer and the keyboard, on the palette and the model.
import { handlesOf, isSamePart, partAt } from '@egps/figures/internal';
import type { DropHint, Extent, Handle, ModelGeometry } from '@egps/figures/internal';
import type { Demography } from '@egps/formats';
import type { ModelPart } from '@egps/formats/internal';
import { followDrag } from '../figure/drag.ts';
import { keysOf } from '../ui/keys.ts';
import { rounded, withDragged } from './editing.ts';
import type { ModelEditor } from './editor.ts';
import type { Target } from './placing.ts';
import { PIECES } from './shapes.ts';
import type { Piece } from './shapes.ts';
import { hintOf, targetAt, targetsOf } from './targets.ts';

interface Stage {
  canvas(): HTMLCanvasElement;
  geometry(): ModelGeometry | undefined;
  repaint(): void;
}

/** A piece on its way from the palette. `x` is the pointer's, when that chose the target. */
interface Placing {
  piece: Piece;
  target: Target | undefined;
  x?: number;
}

const HANDLE_REACH = 8;
const STEPS: Record<string, number> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

function partsOf({ demes, migrations, pulses }: Demography): ModelPart[] {
  return [
    ...demes.flatMap(({ epochs }, deme) =>
      epochs.map((_, epoch) => ({ type: 'epoch' as const, deme, epoch })),
    ),
    ...migrations.map((_, at) => ({ type: 'migration' as const, at })),
    ...pulses.map((_, at) => ({ type: 'pulse' as const, at })),
  ];
}

function stepped<Item>(items: readonly Item[], at: number, step: number): Item | undefined {
  return items.at(at < 0 ? Math.min(0, step) : (at + step) % items.length);
}

export class BuilderInteraction {
  placing: Placing | undefined;
  /** The scales, while a handle is dragged. */
  held: Extent | undefined;
  readonly #editor: ModelEditor;
  readonly #stage: Stage;
  #drags = 0;

  constructor(editor: ModelEditor, stage: Stage) {
    [this.#editor, this.#stage] = [editor, stage];
  }

  hintIn(geometry: ModelGeometry): DropHint | undefined {
    const { piece, target, x } = this.placing ?? {};
    return target && hintOf(geometry, piece!, target, x);
  }

  /** What the palette says while a piece is on its way. */
  get prompt(): string | undefined {
    if (!this.placing) return undefined;
    const [{ piece }, geometry] = [this.placing, this.#stage.geometry()];
    if (targetsOf(this.#editor.model, piece).length === 0)
      return `${PIECES[piece].label} needs two populations that live at the same time.`;
    return `${PIECES[piece].label}: ${(geometry && this.hintIn(geometry)?.text) ?? 'move it onto the model'}. Arrow keys choose a place, Enter takes it, Escape cancels.`;
  }

  /** A press on the palette that may become a drag. */
  grab(piece: Piece, down: PointerEvent): void {
    if (down.button !== 0) return;
    const from = (down.target as Element).getBoundingClientRect();
    let hasMoved = false;
    followDrag(down, {
      move: (x, y) => {
        hasMoved = true;
        const { left, top } = this.#stage.canvas().getBoundingClientRect();
        this.#showModel();
        this.#aim(piece, from.left + x - left, from.top + y - top);
      },
      end: (release) => (release ? this.#finish() : hasMoved && this.cancel()),
    });
  }

  /** A click on the palette, after which the keyboard or another click places the piece. */
  pick(piece: Piece): void {
    if (this.placing?.piece === piece) return this.cancel();
    this.#showModel();
    this.#setPlacing({ piece, target: targetsOf(this.#editor.model, piece)[0] });
    this.#stage.canvas().focus({ preventScroll: true });
  }

  cancel(): void {
    this.#setPlacing(undefined);
  }

  hover({ offsetX: x, offsetY: y, buttons }: PointerEvent): void {
    if (buttons !== 0) return;
    if (this.placing) this.#aim(this.placing.piece, x, y);
    const field = this.#handleAt(x, y)?.field;
    this.#stage.canvas().style.cursor = this.placing
      ? 'copy'
      : !field
        ? ''
        : /time/i.test(field)
          ? 'ns-resize'
          : 'ew-resize';
  }

  press(down: PointerEvent): void {
    const [handle, geometry, part] = [
      this.#handleAt(down.offsetX, down.offsetY),
      this.#stage.geometry(),
      this.#editor.selected,
    ];
    if (!handle || !geometry || !part || down.button !== 0) return;
    this.#stage.canvas().focus({ preventScroll: true });
    const gesture = `drag ${this.#drags++}`;
    followDrag(down, {
      move: (x, y) => {
        this.held = geometry.extent;
        const value = /time/i.test(handle.field)
          ? geometry.timeAt(y)
          : Math.max(1, geometry.sizeAt(x - geometry.extent.centers[(part as { deme: number }).deme]!));
        // Each move starts from the model as it was, so that what follows a time does not stick to another on the way.
        const model = withDragged(geometry.model, part, handle.field, rounded(value));
        if (model !== geometry.model) this.#editor.edit(model, {}, gesture);
      },
      end: () => {
        this.held = undefined;
        this.#stage.repaint();
      },
    });
  }

  click(x: number, y: number): void {
    const geometry = this.#stage.geometry();
    if (this.placing) {
      this.#aim(this.placing.piece, x, y);
      this.#finish();
    } else if (!this.#handleAt(x, y)) this.#editor.select(geometry && partAt(geometry, x, y));
  }

  key(event: KeyboardEvent): void {
    const [keys, editor, { placing }] = [keysOf(event), this.#editor, this];
    const step = STEPS[keys];
    if (placing && step) {
      const targets = targetsOf(editor.model, placing.piece);
      const at = targets.findIndex((target) => JSON.stringify(target) === JSON.stringify(placing.target));
      this.#setPlacing({ piece: placing.piece, target: stepped(targets, at, step) });
    } else if (placing && (keys === 'Enter' || keys === ' ')) this.#finish();
    else if (step) {
      const parts = partsOf(editor.model);
      editor.select(
        stepped(
          parts,
          parts.findIndex((part) => isSamePart(part, editor.selected)),
          step,
        ),
      );
    } else if (keys === 'Escape' && !placing) editor.select(undefined);
    else if (['Escape', 'Delete', 'Ctrl+Z', 'Ctrl+Shift+Z'].includes(keys)) {
      this.cancel();
      if (keys !== 'Escape') editor[keys === 'Delete' ? 'remove' : keys === 'Ctrl+Z' ? 'undo' : 'redo']();
    } else return;
    event.preventDefault();
  }

  #handleAt(x: number, y: number): Handle | undefined {
    const geometry = this.#stage.geometry();
    if (!geometry || this.placing || geometry.model !== this.#editor.model) return undefined;
    return handlesOf(geometry, this.#editor.selected).findLast(
      (handle) => Math.hypot(handle.x - x, handle.y - y) <= HANDLE_REACH,
    );
  }

  #showModel(): void {
    if (this.#editor.view.show === 'results') this.#editor.change({ show: 'both' });
  }

  #aim(piece: Piece, x: number, y: number): void {
    const geometry = this.#stage.geometry();
    this.#setPlacing({
      piece,
      target: geometry?.model === this.#editor.model ? targetAt(geometry, piece, x, y) : undefined,
      x,
    });
  }

  #finish(): void {
    const { placing } = this;
    this.cancel();
    if (!placing?.target) return;
    this.#editor.place(placing.piece, placing.target);
    this.#stage.canvas().focus({ preventScroll: true });
  }

  #setPlacing(placing: Placing | undefined): void {
    this.placing = placing;
    this.#stage.repaint();
  }
}
