import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import type { Host } from '../core/job.ts';
import { CLICK_PIXELS } from '../figure/gestures.ts';

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Dragging out a box on a canvas, with Shift or while the tool is on. */
export class BoxDrag {
  isOn = false;
  readonly #host: Host;
  #box: Box | undefined;

  constructor(host: Host) {
    this.#host = host;
  }

  /** Call this as a press goes down to the canvas, before that sees it. */
  press(down: PointerEvent, done: (box: Box, adds: boolean) => void): void {
    const canvas = down.target;
    if (!(canvas instanceof HTMLCanvasElement) || down.button !== 0 || !(this.isOn || down.shiftKey)) return;
    // This keeps the figure from being dragged.
    down.preventDefault();
    canvas.setPointerCapture(down.pointerId);
    const [startX, startY, dragging] = [down.offsetX, down.offsetY, new AbortController()];
    const options = { signal: dragging.signal, capture: true };
    const move = ({ offsetX: x, offsetY: y }: PointerEvent): void => {
      const box = {
        x: Math.min(x, startX),
        y: Math.min(y, startY),
        width: Math.abs(x - startX),
        height: Math.abs(y - startY),
      };
      this.#show(this.#box || box.width + box.height > CLICK_PIXELS ? box : undefined);
    };
    const end = ({ type, ctrlKey, metaKey }: PointerEvent): void => {
      if (this.#box && type === 'pointerup') {
        done(this.#box, ctrlKey || metaKey);
        canvas.addEventListener('click', (click) => click.stopImmediatePropagation(), options);
      }
      this.#show(undefined);
      canvas.removeEventListener('pointermove', move, options);
      setTimeout(() => dragging.abort());
    };
    canvas.addEventListener('pointermove', move, options);
    canvas.addEventListener('pointerup', end, options);
    canvas.addEventListener('pointercancel', end, options);
  }

  render(): TemplateResult | typeof nothing {
    const box = this.#box;
    return box
      ? html`<div
          class="box"
          .style=${`left:${box.x}px;top:${box.y}px;width:${box.width}px;height:${box.height}px`}
        ></div>`
      : nothing;
  }

  #show(box: Box | undefined): void {
    this.#box = box;
    this.#host.requestUpdate();
  }
}
