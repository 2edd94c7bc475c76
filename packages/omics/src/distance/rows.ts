import { momentsOf } from '../statistics/moments.ts';
import { distanceOf, isAngular, normalize, rankInto, risingOrder } from './metrics.ts';
import type { Metric } from './metrics.ts';

export interface RowData {
  values: Float64Array;
  width: number;
  metric: Metric;
}

/** The values less their column's middle, NaN where missing; and with 0 there, the values, their squares, and ones. */
export type Plane = 'centred' | 'zeroed' | 'squares' | 'present';

/** A power of two that brings all values within 1, so that single precision neither overflows nor underflows. */
function unitOf(values: Float64Array): number {
  const { least, most } = momentsOf(values);
  const largest = Math.max(-least, most);
  return largest > 0 ? 2 ** Math.min(1023, Math.ceil(Math.log2(largest))) : 1;
}

export function distanceUnit({ values, metric }: RowData): number {
  return isAngular(metric) ? 1 : unitOf(values) ** (metric === 'dot' ? 2 : 1);
}

/** The medians of a few rows. Taking them off changes no difference, and spends no digits on what all rows share. */
function columnMiddles(rows: readonly Float64Array[], width: number): Float64Array {
  const some = rows.filter((_, row) => row % Math.ceil(rows.length / 15) === 0);
  return Float64Array.from({ length: width }, (_, column) => {
    const known = some.map((row) => row[column]!).filter((value) => !Number.isNaN(value));
    return known.sort((a, b) => a - b)[known.length >> 1] ?? 0;
  });
}

/** The rows to measure, made ready in place for their metric. Distances are in `distanceUnit`. */
export class Rows {
  readonly count: number;
  readonly width: number;
  readonly metric: Metric;
  readonly hasMissing: boolean;
  readonly isIncomplete: Uint8Array;
  readonly rows: Float64Array[];
  readonly #middles: Float64Array;
  #norms: Float64Array | undefined;
  readonly #orders: Int32Array[] = [];
  readonly #ranks: [Float64Array, Float64Array];

  constructor({ values, width, metric }: RowData) {
    [this.count, this.width, this.metric] = [values.length / width, width, metric];
    for (let at = 0, unit = unitOf(values); at < values.length; at++) values[at]! /= unit;
    this.rows = Array.from({ length: this.count }, (_, row) =>
      values.subarray(row * width, (row + 1) * width),
    );
    if (isAngular(metric)) for (const row of this.rows) normalize(row, metric);
    this.isIncomplete = Uint8Array.from(this.rows, (row) => Number(row.includes(NaN)));
    this.hasMissing = this.isIncomplete.includes(1);
    this.#middles = columnMiddles(this.rows, width);
    this.#ranks = [new Float64Array(width), new Float64Array(width)];
  }

  /** The squared length of each centred row. */
  get norms(): Float64Array {
    return (this.#norms ??= Float64Array.from(this.rows, (row) =>
      row.reduce((sum, value, column) => sum + (value - this.#middles[column]!) ** 2, 0),
    ));
  }

  inPlane(plane: Plane, value: number, column: number): number {
    if (plane === 'centred') return value - this.#middles[column]!;
    return Number.isNaN(value) ? 0 : plane === 'zeroed' ? value : plane === 'squares' ? value * value : 1;
  }

  /** One distance, in double precision. Spearman's ranks are taken anew among the shared columns. */
  exactly(first: number, second: number): number {
    const [a, b] = [this.rows[first]!, this.rows[second]!];
    if (this.metric !== 'spearman') return distanceOf(a, b, this.metric);
    return distanceOf(
      rankInto(this.#ranks[0], a, (this.#orders[first] ??= risingOrder(a)), b),
      rankInto(this.#ranks[1], b, (this.#orders[second] ??= risingOrder(b)), a),
      'pearson',
    );
  }
}
