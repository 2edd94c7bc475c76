import { Kernel, serve } from '@egps/runtime/internal/worker';
import sumsKernel from '../generated/sums-kernel.ts';
import { measureBand, sumsFor } from './band.ts';
import type { Band, Summer, Triangle } from './band.ts';
import { Rows } from './rows.ts';
import type { Plane, RowData } from './rows.ts';
import { CPU_TILE } from './tiles.ts';

interface SumsKernel {
  sum(
    term: number,
    down: number,
    downPanels: number,
    across: number,
    acrossPanels: number,
    columns: number,
    out: number,
    outRowBytes: number,
  ): void;
}

const PANEL = 4;

function simdSummer(data: Rows): Summer {
  const { count, width: columns, hasMissing } = data;
  const needed = sumsFor(data, true).map(([, planes]) => planes);
  const kernel = new Kernel<SumsKernel>(sumsKernel);
  const { height, width } = CPU_TILE;
  const terms = { squares: hasMissing ? 2 : 1, absolutes: 4, products: 8 };
  const outs = needed.map(() => kernel.reserve(8 * height * width));
  const addresses = new Map<Plane, number>();
  for (const plane of new Set(needed.flat())) {
    addresses.set(plane, kernel.reserve(8 * (count + PANEL) * columns));
    const panels = new Float64Array(kernel.buffer, addresses.get(plane));
    for (const [row, values] of data.rows.entries()) {
      const start = (row - (row % PANEL)) * columns + (row % PANEL);
      for (let column = 0; column < columns; column++)
        panels[start + PANEL * column] = data.inPlane(plane, values[column]!, column);
    }
  }
  return {
    ...CPU_TILE,
    isDouble: true,
    sums(term, [down, across], { top, left }, slot) {
      const bottom = Math.min(count, top + height);
      kernel.exports.sum(
        terms[term],
        addresses.get(down)! + 8 * top * columns,
        Math.ceil((bottom - top) / PANEL),
        addresses.get(across)! + 8 * left * columns,
        Math.ceil(Math.min(width, bottom - left) / PANEL),
        columns,
        outs[slot]!,
        8 * width,
      );
      return new Float64Array(kernel.buffer, outs[slot], height * width);
    },
  };
}

let rows: Rows;
let summer: Summer;

const jobs = {
  prepare(data: RowData): void {
    rows = new Rows(data);
    summer = simdSummer(rows);
  },

  measure: (band: Band): Promise<Triangle> => measureBand(rows, summer, band),
};

export type DistanceJobs = typeof jobs;
serve(jobs);
