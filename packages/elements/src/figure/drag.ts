import { CLICK_PIXELS } from './gestures.ts';

export interface Drag {
  /** In the pixels of what was pressed, once the pointer has gone farther than in a click. */
  move(x: number, y: number): void;
  /** With the release, if there was a drag and it was not cancelled. */
  end?(release: PointerEvent | undefined): void;
}

/** Takes a press over from the figure, which is then not panned. Call it before the figure sees the press. */
export function followDrag(down: PointerEvent, drag: Drag): void {
  const target = down.target as HTMLElement;
  down.preventDefault();
  target.setPointerCapture(down.pointerId);
  const [startX, startY, dragging] = [down.offsetX, down.offsetY, new AbortController()];
  const options = { signal: dragging.signal, capture: true };
  let hasMoved = false;
  const move = ({ offsetX: x, offsetY: y }: PointerEvent): void => {
    hasMoved ||= Math.abs(x - startX) + Math.abs(y - startY) > CLICK_PIXELS;
    if (hasMoved) drag.move(x, y);
  };
  const end = (event: PointerEvent): void => {
    if (hasMoved) target.addEventListener('click', (click) => click.stopImmediatePropagation(), options);
    target.removeEventListener('pointermove', move, options);
    setTimeout(() => dragging.abort());
    drag.end?.(hasMoved && event.type === 'pointerup' ? event : undefined);
  };
  target.addEventListener('pointermove', move, options);
  target.addEventListener('pointerup', end, options);
  target.addEventListener('pointercancel', end, options);
}
