import GPU from 'gpu.js/dist/gpu-browser.js';
import type { GpuKernel } from 'gpu.js/dist/gpu-browser.js';
import type { GpuApi } from './adapters.ts';
import type { Summer, Term } from './band.ts';
import type { Plane, Rows } from './rows.ts';
import { GPU_TILE } from './tiles.ts';

/** Shaders may not keep NaN, and no value is above 2. */
const MISSING = 1000;
const IS_SHARED = 'if (x < 500 && y < 500)';
const STEPS: Record<Term, string> = {
  squares: `${IS_SHARED} { sum += (x - y) * (x - y); }`,
  absolutes: `${IS_SHARED} { sum += Math.abs(x - y); }`,
  products: 'sum += x * y;',
};

/** As text, since a minifier's version of a function may not translate. */
function kernelSource(term: Term, depth: number): string {
  return `function (a, b) {
    let sum = 0.0;
    for (let k = 0; k < ${depth}; k++) {
      const x = a[k][this.thread.y];
      const y = b[k][this.thread.x];
      ${STEPS[term]}
    }
    return sum;
  }`;
}

export function gpuSummer(data: Rows, api: GpuApi): Summer {
  const gpu = new GPU({ mode: api });
  const [height, width] = [Math.min(GPU_TILE.height, data.count), Math.min(GPU_TILE.width, data.count)];
  const depth = Math.ceil(data.width / Math.ceil(data.width / GPU_TILE.depth));
  const kernels: Partial<Record<Term, GpuKernel>> = {};
  const outs: Float64Array[] = [];

  /** Column by column, with zeroes past the edges. */
  function block(plane: Plane, first: number, count: number, from: number): Float32Array {
    const values = new Float32Array(count * depth);
    for (const [row, own] of data.rows.slice(first, first + count).entries()) {
      for (let column = from, end = Math.min(data.width, from + depth); column < end; column++) {
        const value = data.inPlane(plane, own[column]!, column);
        values[(column - from) * count + row] = Number.isNaN(value) ? MISSING : value;
      }
    }
    return values;
  }

  const rowIn = (values: Float32Array, row: number): Float32Array =>
    Float32Array.from({ length: depth }, (_, column) => values[(column * values.length) / depth + row]!);

  return {
    height,
    width,
    isDouble: false,
    async sums(term, [down, across], { top, left }, slot) {
      const settings = {
        output: [width, height],
        precision: 'single',
        tactic: 'precision',
        loopMaxIterations: depth,
      };
      const kernel = (kernels[term] ??= gpu.createKernel(kernelSource(term, depth), settings));
      const out = (outs[slot] ??= new Float64Array(height * width)).fill(0);
      for (let from = 0; from < data.width; from += depth) {
        const [a, b] = [block(down, top, height, from), block(across, left, width, from)];
        const sums = await kernel(GPU.input(a, [height, depth]), GPU.input(b, [width, depth]));
        // A lost context, or a faulty driver, may give zeroes or the last tile and say nothing.
        for (const [row, column] of [
          [0, 1],
          [Math.min(height, data.count - top) - 1, 0],
          [0, Math.min(width, data.count - left) - 1],
        ] as const)
          checkSum(sums[row]![column]!, term, rowIn(a, row), rowIn(b, column));
        for (const [row, own] of sums.entries())
          for (let column = 0; column < width; column++) out[row * width + column]! += own[column]!;
      }
      return out;
    },
  };
}

function checkSum(found: number, term: Term, a: Float32Array, b: Float32Array): void {
  let [sum, size] = [0, 0];
  for (const [at, x] of a.entries()) {
    const y = b[at]!;
    if (x === MISSING || y === MISSING) continue;
    const value = term === 'products' ? x * y : term === 'squares' ? (x - y) ** 2 : Math.abs(x - y);
    [sum, size] = [sum + value, size + Math.abs(value)];
  }
  if (!(Math.abs(found - sum) <= 1e-4 * size + 1e-30))
    throw new Error('it gave a wrong sum; its context may have been lost');
}
