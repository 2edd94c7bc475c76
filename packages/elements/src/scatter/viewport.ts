import type { ScatterView } from '@egps/figures';
import { isShown, moveSpan, WHOLE } from '@egps/figures/internal';
import type { ScatterDrawing } from '@egps/figures/internal';
import type { Move } from '../figure/gestures.ts';

type Viewport = Pick<ScatterView, 'across' | 'down'>;

export const WHOLE_PLOT: Viewport = { across: WHOLE, down: WHOLE };

const NARROWEST = 1e-4;

/** With Shift, only the horizontal axis zooms. */
export function movedPlot(
  { across, down }: Viewport,
  { factor, x, y, dx, dy, sideways }: Move,
  { box }: ScatterDrawing,
): Viewport {
  const share = (part: number): number => Math.max(0, Math.min(1, part));
  return {
    across: moveSpan(
      across,
      { factor, anchor: share((x - box.x) / box.width), shift: dx / box.width },
      NARROWEST,
    ),
    down: moveSpan(
      down,
      { factor: sideways ? 1 : factor, anchor: share((y - box.y) / box.height), shift: dy / box.height },
      NARROWEST,
    ),
  };
}

/** One row that is out of view is brought to the middle. For several, everything is shown. */
export function revealing(
  view: Viewport,
  rows: readonly number[],
  { plot, placed }: ScatterDrawing,
): Partial<Viewport> {
  const { x, y } = plot.cloud;
  const hidden = rows.filter(
    (row) => !isShown(placed, row) && !Number.isNaN(x[row]) && !Number.isNaN(y[row]),
  );
  if (!plot.rows || hidden.length === 0) return {};
  if (rows.length > 1) return WHOLE_PLOT;
  const centred = (
    [from, to]: Viewport['across'],
    value: number,
    [first, last]: number[],
  ): Viewport['across'] => {
    const start = Math.max(
      0,
      Math.min(1 - (to - from), (value - first!) / (last! - first!) - (to - from) / 2),
    );
    return [start, Math.min(1, start + to - from)];
  };
  return {
    across: centred(view.across, x[rows[0]!]!, plot.x.domain),
    down: centred(view.down, y[rows[0]!]!, plot.y.domain.toReversed()),
  };
}
