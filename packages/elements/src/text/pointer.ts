import { wordAround } from './motions.ts';
import type { Session } from './session.ts';

export interface CellSize {
  width: number;
  height: number;
}

const AUTOSCROLL_MS = 40;
const TAP_PIXELS = 8;

/** Follows a pointer that is down until it is lifted. */
export function follow(
  { currentTarget, pointerId }: PointerEvent,
  move: (event: PointerEvent) => void,
  end?: (event: PointerEvent) => void,
): void {
  const [target, drag] = [currentTarget as HTMLElement, new AbortController()];
  target.setPointerCapture(pointerId);
  target.addEventListener('pointermove', move, { signal: drag.signal });
  const finish = (event: PointerEvent): void => {
    drag.abort();
    end?.(event);
  };
  for (const type of ['pointerup', 'pointercancel'] as const)
    window.addEventListener(type, finish, { signal: drag.signal, capture: true });
}

/** The mouse, the wheel and fingers on the text. */
export class Pointer {
  readonly #cell: CellSize;
  /** Pixels that did not add up to a cell. */
  readonly #rest = { x: 0, y: 0 };

  constructor(cell: CellSize) {
    this.#cell = cell;
  }

  /** A mouse selects, and scrolls while it is held outside. A finger scrolls, and a tap puts the caret. */
  down(session: Session, event: PointerEvent, focus: () => void): void {
    if (event.button !== 0) return;
    const sheet = event.currentTarget as HTMLElement;
    let last = event;
    if (event.pointerType === 'touch') {
      const drag = (next: PointerEvent): void => {
        this.#scroll(session, last.clientX - next.clientX, last.clientY - next.clientY);
        last = next;
      };
      return follow(event, drag, ({ clientX, clientY, type }) => {
        if (type !== 'pointerup' || Math.hypot(clientX - event.clientX, clientY - event.clientY) > TAP_PIXELS)
          return;
        this.#select(session, sheet, event, 1, false);
        focus();
      });
    }
    const extend = (): void => this.#select(session, sheet, last, 1, true);
    const timer = setInterval(() => {
      const { top, bottom, left, right } = sheet.getBoundingClientRect();
      const beyond = (at: number, low: number, high: number): number =>
        at - Math.max(low, Math.min(high, at));
      const edge = left + session.viewport.page!.gutter * this.#cell.width;
      if (
        last !== event &&
        this.#scroll(session, beyond(last.clientX, edge, right), beyond(last.clientY, top, bottom))
      )
        extend();
    }, AUTOSCROLL_MS);
    const drag = (next: PointerEvent): void => {
      if (last === event && Math.hypot(next.clientX - event.clientX, next.clientY - event.clientY) < 3)
        return;
      last = next;
      extend();
    };
    follow(event, drag, () => clearInterval(timer));
  }

  /** Only a mouse event counts clicks: two select a word, and three a row. */
  press(session: Session, event: MouseEvent): void {
    this.#select(session, event.currentTarget as HTMLElement, event, event.detail, event.shiftKey);
  }

  /** Where the text can go no further, the page scrolls. */
  wheel(session: Session, event: WheelEvent): void {
    const scale = [1, this.#cell.height, session.viewport.size.rows * this.#cell.height][event.deltaMode]!;
    const [x, y] = event.shiftKey && event.deltaX === 0 ? [event.deltaY, 0] : [event.deltaX, event.deltaY];
    if (this.#scroll(session, x * scale, y * scale)) event.preventDefault();
  }

  #scroll(session: Session, x: number, y: number): boolean {
    const { viewport } = session;
    const { isAtEnd, width, columns } = viewport.page!;
    const whole = (axis: 'x' | 'y', by: number, cell: number): number => {
      const count = Math.trunc((this.#rest[axis] += by) / cell);
      this.#rest[axis] -= count * cell;
      return count;
    };
    const goesDown = y > 0 ? !isAtEnd : y < 0 && viewport.top > 0;
    const goesAcross = x > 0 ? viewport.left + columns <= width : x < 0 && viewport.left > 0;
    if (goesDown) viewport.scrollBy(whole('y', y, this.#cell.height));
    if (goesAcross) viewport.panTo(viewport.left + whole('x', x, this.#cell.width));
    if (goesDown || goesAcross) session.announce();
    return goesDown || goesAcross;
  }

  #select(
    { editor, viewport }: Session,
    sheet: HTMLElement,
    { clientX, clientY }: MouseEvent,
    clicks: number,
    extend: boolean,
  ): void {
    const { rows, layout, left, gutter, columns } = viewport.page!;
    const box = sheet.getBoundingClientRect();
    const place = Math.floor((Math.min(clientY, box.bottom - 1) - box.top) / this.#cell.height);
    const { row } = rows[Math.max(0, Math.min(rows.length - 1, place))]!;
    const across = Math.max(0, Math.min(columns, (clientX - box.left) / this.#cell.width - gutter));
    const offset = layout.offsetNear(row, place >= rows.length ? Infinity : left + across);
    const [start, end] =
      clicks >= 3
        ? [row.start, row.next ?? row.end]
        : clicks === 2
          ? wordAround(layout, row, offset)
          : [offset, offset];
    editor.run(async () => {
      // An edit may have had its turn meanwhile.
      const { text, anchor } = editor.state;
      editor.select(extend ? anchor : await text.boundary(start), await text.boundary(end), 'none');
    });
  }
}
