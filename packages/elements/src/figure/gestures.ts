import { pointers, select } from 'd3-selection';
import { zoom, zoomIdentity } from 'd3-zoom';
import type { D3ZoomEvent } from 'd3-zoom';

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

/** The wheel, and one finger on a figure that is not zoomed, are left to scroll the page. */
function isForFigure(event: MouseEvent | TouchEvent, figure: Movable): boolean {
  if (event.type === 'wheel') return event.ctrlKey || event.metaKey;
  return 'touches' in event
    ? event.touches.length > 1 || figure.isZoomed()
    : event.button === 0 && !figure.isHandle(event.offsetX, event.offsetY);
}

function followPointer(canvas: HTMLElement, figure: Movable): void {
  let last = zoomIdentity;
  const behavior = zoom<HTMLElement, unknown>()
    .filter((event: MouseEvent | TouchEvent) => isForFigure(event, figure))
    .clickDistance(3)
    // A mouse's notch is far larger than a touchpad's step, and Shift turns it sideways.
    .wheelDelta(({ deltaX, deltaY }: WheelEvent) => Math.max(-0.5, Math.min(0.5, -0.02 * (deltaY || deltaX))))
    .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
      const [x, y] = pointers(sourceEvent, canvas)[0] ?? [0, 0];
      const [toX, toY] = transform.apply(last.invert([x, y]));
      const sideways = (sourceEvent as MouseEvent).shiftKey;
      figure.move({ factor: transform.k / last.k, x, y, dx: toX - x, dy: toY - y, sideways });
      last = transform;
    })
    // The view holds the state, so each gesture starts afresh.
    .on('end', () => select(canvas).property('__zoom', (last = zoomIdentity)));
  select(canvas).call(behavior).on('dblclick.zoom', null);
  canvas.addEventListener('dblclick', ({ offsetX: x, offsetY: y, shiftKey: sideways }) => {
    figure.move({ factor: 2, x, y, dx: 0, dy: 0, sideways });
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
  followPointer(canvas, figure);
  followKeys(canvas, figure);
}
