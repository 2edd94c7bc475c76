/** One step of zooming about (x, y) and dragging by (dx, dy), in the canvas's pixels. */
export interface Move {
  factor: number;
  x: number;
  y: number;
  dx: number;
  dy: number;
  /** With Shift: zoom along the other axis, where there is one. */
  sideways: boolean;
}

interface Movable {
  /** Returns whether the view changed. */
  move(move: Move): boolean;
  isZoomed(): boolean;
  /** Whether a press here is on a scroll bar or the like, and so no drag of the figure. */
  isHandle(x: number, y: number): boolean;
  fit(): void;
}

export const ZOOM_STEP = 1.6;

/** A press that moves no farther is a click. */
export const CLICK_PIXELS = 4;

const KEY_PAN_SHARE = 0.15;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const ZOOM_KEYS: Record<string, number> = { '+': ZOOM_STEP, '=': ZOOM_STEP, '-': 1 / ZOOM_STEP };
const SIDEWAYS_KEYS: Record<string, number> = { ']': ZOOM_STEP, '[': 1 / ZOOM_STEP };

export function zoomAtMiddle(canvas: HTMLElement, factor: number, sideways: boolean = false): Move {
  return { factor, x: canvas.clientWidth / 2, y: canvas.clientHeight / 2, dx: 0, dy: 0, sideways };
}

/** The wheel alone is left to scroll the page. */
function followWheel(canvas: HTMLElement, figure: Movable): void {
  const zoom = ({ offsetX: x, offsetY: y, shiftKey: sideways }: MouseEvent, factor: number): void =>
    void figure.move({ factor, x, y, dx: 0, dy: 0, sideways });
  const wheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    // A mouse's notch is far larger than a touchpad's step, and Shift turns it sideways.
    zoom(event, 2 ** Math.max(-0.5, Math.min(0.5, -0.02 * (event.deltaY || event.deltaX))));
  };
  canvas.addEventListener('wheel', wheel, { passive: false });
  canvas.addEventListener('dblclick', (event) => zoom(event, 2));
}

/** A drag pans, and two fingers zoom too. One finger on a figure that is not zoomed is left to scroll the page. */
function followPointers(canvas: HTMLElement, figure: Movable): void {
  const held = new Map<number, [x: number, y: number]>();
  let travelled = 0;
  function grip(): { x: number; y: number; spread: number } {
    const [[x0, y0] = [0, 0], [x1, y1] = [x0, y0]] = held.values();
    return { x: (x0 + x1) / 2, y: (y0 + y1) / 2, spread: Math.hypot(x1 - x0, y1 - y0) };
  }
  canvas.addEventListener('pointerdown', ({ pointerId, button, offsetX, offsetY, defaultPrevented }) => {
    if (held.size === 0) travelled = 0;
    if (button !== 0 || defaultPrevented || figure.isHandle(offsetX, offsetY)) return;
    held.set(pointerId, [offsetX, offsetY]);
    canvas.setPointerCapture(pointerId);
  });
  canvas.addEventListener('pointermove', ({ pointerId, pointerType, offsetX, offsetY }) => {
    if (!held.has(pointerId)) return;
    const from = grip();
    held.set(pointerId, [offsetX, offsetY]);
    const to = grip();
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    travelled += Math.hypot(dx, dy);
    if (pointerType !== 'touch' || held.size > 1 || figure.isZoomed())
      figure.move({
        factor: from.spread && to.spread ? to.spread / from.spread : 1,
        x: from.x,
        y: from.y,
        dx,
        dy,
        sideways: false,
      });
  });
  for (const type of ['pointerup', 'pointercancel', 'lostpointercapture'] as const)
    canvas.addEventListener(type, ({ pointerId }) => held.delete(pointerId));
  canvas.addEventListener('click', (event) => travelled > CLICK_PIXELS && event.stopImmediatePropagation(), {
    capture: true,
  });
}

function followKeys(canvas: HTMLElement, figure: Movable): void {
  canvas.addEventListener('keydown', (event) => {
    const { key } = event;
    if (event.ctrlKey || event.metaKey) return;
    if (key === '0') return figure.fit();
    const [right = 0, down = 0] = ARROWS[key] ?? [];
    const move = zoomAtMiddle(canvas, ZOOM_KEYS[key] ?? SIDEWAYS_KEYS[key] ?? 1, key in SIDEWAYS_KEYS);
    const [dx, dy] = [right * KEY_PAN_SHARE * canvas.clientWidth, down * KEY_PAN_SHARE * canvas.clientHeight];
    if ((move.factor !== 1 || key in ARROWS) && figure.move({ ...move, dx, dy })) event.preventDefault();
  });
}

/** Lets mouse, touch and keyboard pan and zoom. The listeners are on the canvas, and go with it. */
export function followGestures(canvas: HTMLElement, figure: Movable): void {
  followWheel(canvas, figure);
  followPointers(canvas, figure);
  followKeys(canvas, figure);
}
