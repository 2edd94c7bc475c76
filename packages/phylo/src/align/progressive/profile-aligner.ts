import { InputError, Kernel } from '@egps/runtime/internal/worker';
import profileKernel from '../../generated/profile-kernel.ts';
import { BOTH, FIRST, SECOND } from '../path.ts';
import type { Band } from './band.ts';
import type { Costs } from './costs.ts';
import type { Profile } from './profile.ts';

interface ProfileKernel {
  start(
    codes: number,
    matrix: number,
    gap: number,
    first: number,
    rows: number,
    second: number,
    columns: number,
    band: number,
    scores: number,
    present: number,
  ): void;
  fill(from: number, to: number, best: number, down: number, trace: number): void;
}

const NONE = -(1 << 30);
const [ENDS_DOWN, ENDS_ACROSS, GOES_ON_DOWN, GOES_ON_ACROSS] = [1, 2, 4, 8];
const MOST_CELLS = 1e10;
const TRACE_BYTES = 1 << 25;

function widthAt(band: Band, row: number): number {
  return band[2 * row + 1]! - band[2 * row]! + 1;
}

/** Cuts the rows from 1 into strips whose trace fits. */
function stripsOf(band: Band, traceBytes: number): { from: number; to: number; cells: number }[] {
  const strips = [{ from: 1, to: 1, cells: 0 }];
  for (let row = 1; 2 * row < band.length; row++) {
    if (strips[strips.length - 1]!.cells >= traceBytes) strips.push({ from: row, to: row, cells: 0 });
    const strip = strips[strips.length - 1]!;
    strip.to++;
    strip.cells += widthAt(band, row);
  }
  if (strips.reduce((sum, { cells }) => sum + cells, 0) > MOST_CELLS) {
    throw new InputError('the sequences have about 100,000 letters or more in a row with nothing in common', {
      remedy: 'Check that they are related and on the same strand, or align shorter parts',
    });
  }
  return strips;
}

/** Finds the best path through a band. Only one strip's trace is held: the others are filled again on the way back. */
export class ProfileAligner {
  readonly costs: Costs;
  readonly #kernel = new Kernel<ProfileKernel>(profileKernel);
  readonly #traceBytes: number;

  constructor(costs: Costs, traceBytes: number = TRACE_BYTES) {
    this.costs = costs;
    this.#traceBytes = traceBytes;
  }

  align(first: Profile, second: Profile, band: Band): Uint8Array<ArrayBuffer> {
    const kernel = this.#kernel;
    const strips = stripsOf(band, this.#traceBytes);
    const gap = this.#start(first, second, band);
    const stride = second.columns + 8;
    const stateAt = kernel.reserve(8 * stride);
    const traceAt = kernel.reserve(Math.max(...strips.map(({ cells }) => cells)));
    const state = new Int32Array(kernel.buffer, stateAt, 2 * stride).fill(NONE);
    const trace = new Uint8Array(kernel.buffer, traceAt);

    // Row 0 is one gap, from its first column.
    const edge = gap * first.planes[first.planes.length - first.columns - 1]!;
    const filled = second.planes.subarray(this.costs.size * (second.columns + 1));
    state[1] = 0;
    for (let column = 1; column <= band[1]!; column++)
      state[1 + column] = -Math.round(edge * filled[1]!) - Math.round(edge * filled[column]!);

    const fill = ({ from, to }: { from: number; to: number }): void =>
      kernel.exports.fill(from, to, stateAt + 4, stateAt + 4 * stride, traceAt);
    const saved = strips.map((strip, index) => {
      const before = index < strips.length - 1 ? state.slice() : undefined;
      fill(strip);
      return before;
    });

    const path = new Uint8Array(first.columns + second.columns);
    let [step, row, column] = [path.length, first.columns, second.columns];
    // The gap that the way back is in; and whether it has just left one across, which no other can precede.
    let [within, leftAcross] = [0, false];
    for (const strip of strips.toReversed()) {
      const before = saved.pop();
      if (before) {
        state.set(before);
        fill(strip);
      }
      for (let end = strip.cells; row >= strip.from;) {
        const flags = trace[end - 1 - (band[2 * row + 1]! - column)]!;
        const move: number =
          within || (flags & ENDS_ACROSS && !leftAcross ? SECOND : flags & ENDS_DOWN ? FIRST : BOTH);
        within = move !== BOTH && flags & (move === FIRST ? GOES_ON_DOWN : GOES_ON_ACROSS) ? move : 0;
        leftAcross = move === SECOND;
        path[--step] = move;
        if (move & SECOND) column--;
        if (move & FIRST) end -= widthAt(band, row--);
      }
    }
    return path.fill(SECOND, step - column, step).slice(step - column);
  }

  /** The kernel adds up whole numbers, so that equal paths tie exactly. Returns the cost of a gap's edge in its units. */
  #start(first: Profile, second: Profile, band: Band): number {
    const [kernel, { size, matrix, gap }] = [this.#kernel, this.costs];
    const unit =
      Math.min(1 << 14, (1 << 27) / Math.max(first.columns, second.columns)) / (first.weight * second.weight);
    kernel.clear();
    kernel.exports.start(
      size,
      kernel.copyIn(matrix.map((score) => score * unit)),
      (gap * unit) / 2,
      kernel.copyIn(first.planes),
      first.columns,
      kernel.copyIn(second.planes),
      second.columns,
      kernel.copyIn(band),
      kernel.reserve(4 * size * (second.columns + 1)),
      kernel.reserve(8 * size),
    );
    return (gap * unit) / 2;
  }
}
