import { serve } from '@egps/runtime/internal/worker';
import type { GpuApi } from './adapters.ts';
import { measureBand } from './band.ts';
import type { Band, Summer, Triangle } from './band.ts';
import { gpuSummer } from './gpu-summer.ts';
import { Rows } from './rows.ts';
import type { RowData } from './rows.ts';

let state: { rows: Rows; summer: Summer };

serve({
  prepare(data: RowData & { api: GpuApi }): void {
    const rows = new Rows(data);
    state = { rows, summer: gpuSummer(rows, data.api) };
  },

  measure: (band: Band): Promise<Triangle> => measureBand(state.rows, state.summer, band),
});
