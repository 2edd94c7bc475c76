import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import type { Host } from '../core/job.ts';
import { followDrag } from '../figure/drag.ts';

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
    if (down.button !== 0 || !(this.isOn || down.shiftKey)) return;
    const { offsetX: startX, offsetY: startY } = down;
    followDrag(down, {
      move: (x, y) =>
        this.#show({
          x: Math.min(x, startX),
          y: Math.min(y, startY),
          width: Math.abs(x - startX),
          height: Math.abs(y - startY),
        }),
      end: (release) => {
        if (release) done(this.#box!, release.ctrlKey || release.metaKey);
        this.#show(undefined);
      },
    });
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
