import type { Matrix } from '@egps/formats';
import { transformMatrix } from '@egps/omics';
import type { Axis, Transformed } from '@egps/omics';
import { momentsOf, submatrix } from '@egps/omics/internal';
import { Memo } from '../memo.ts';
import { ColorScale, Spread } from './color-scale.ts';
import { clusteringFor, wantedOf } from './data.ts';
import type { HeatmapData } from './data.ts';
import { annotationsKey, arrange, sideOf } from './side.ts';
import type { Arrangement, Side } from './side.ts';
import { transformOf } from './view.ts';
import type { HeatmapView } from './view.ts';

/** A heat map but for its geometry. */
export class Heatmap {
  readonly view: HeatmapView;
  readonly matrix: Transformed;
  readonly rows: Side;
  readonly columns: Side;
  readonly spread: Spread;
  readonly scale: ColorScale;
  readonly warnings: string[];
  readonly #original: Matrix;
  readonly #codes: Memo<Uint8Array>;
  readonly #decimals: Memo<number>;

  constructor(
    original: Matrix,
    view: HeatmapView,
    values: Values,
    scale: ColorScale,
    rows: Side,
    columns: Side,
  ) {
    [this.#original, this.view, this.matrix, this.spread] = [original, view, values.matrix, values.spread];
    [this.scale, this.rows, this.columns] = [scale, rows, columns];
    [this.#codes, this.#decimals] = [values.codes, values.decimals];
    this.warnings = [...new Set([...values.warnings, ...rows.warnings, ...columns.warnings])];
  }

  /** Each value's place in the palette, in the order of the matrix. */
  get codes(): Uint8Array {
    const [{ scale }, { values }] = [this, this.matrix];
    return this.#codes.get([scale.low, scale.middle, scale.high], () => {
      const codes = new Uint8Array(values.length);
      for (let at = 0; at < values.length; at++) codes[at] = scale.codeOf(values[at]!);
      return codes;
    });
  }

  /** Of the values that are written in the cells. */
  get decimals(): number {
    const { decimals, values: written } = this.view;
    const { values } = written === 'original' ? this.#original : this.matrix;
    const isWhole = (value: number): boolean => Number.isInteger(value) || Number.isNaN(value);
    return decimals ?? this.#decimals.get([written], () => (values.every(isWhole) ? 0 : 2));
  }

  /** By the places of a row and a column. */
  valueAt(row: number, column: number): number {
    return this.matrix.values[
      this.rows.order[row]! * this.columns.order.length + this.columns.order[column]!
    ]!;
  }

  originalAt(row: number, column: number): number {
    const [down, across] = [this.rows.items[row]!, this.columns.items[column]!];
    const { values, columnNames } = this.#original;
    return values[
      this.view.transpose ? across * columnNames.length + down : down * columnNames.length + across
    ]!;
  }

  originalRange(): [number, number] {
    const { least, most } = momentsOf(this.#original.values);
    return [least, most];
  }

  /** The transformed values in the order of the figure: all, or those at some places. */
  ordered({ rows, columns }: Partial<Record<Axis, readonly number[]>> = {}): Matrix {
    const indexes = ({ order }: Side, places?: readonly number[]): ArrayLike<number> =>
      places?.map((place) => order[place]!) ?? order;
    return submatrix(this.matrix, indexes(this.rows, rows), indexes(this.columns, columns));
  }
}

interface Values {
  matrix: Transformed;
  spread: Spread;
  codes: Memo<Uint8Array>;
  decimals: Memo<number>;
  warnings: string[];
}

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

/** Stands for a large object among a memo's keys, so that it is not compared by content. */
function identityOf(large: object | undefined): number {
  return large ? (identities.get(large) ?? identities.set(large, ++lastIdentity).get(large)!) : 0;
}

/** Works a heat map out, keeping each part for as long as what it depends on stays. */
export class HeatmapCache {
  readonly #values = new Memo<Values>();
  readonly #scale = new Memo<ColorScale>();
  readonly #arrangements = { rows: new Memo<Arrangement>(), columns: new Memo<Arrangement>() };
  readonly #sides = { rows: new Memo<Side>(), columns: new Memo<Side>() };

  get(data: HeatmapData, view: HeatmapView): Heatmap {
    const { rowNames, columnNames, values: cells } = data.matrix;
    const values = this.#values.get([identityOf(cells), transformOf(view)], () => {
      const warnings: string[] = [];
      const matrix = transformMatrix({ rowNames, columnNames, values: cells }, transformOf(view), {
        onWarning: (warning) => warnings.push(warning),
      });
      return { matrix, warnings, spread: new Spread(matrix.values), codes: new Memo(), decimals: new Memo() };
    });
    const { scheme, stops, least, midpoint, most, trim, symmetric, missingColor } = view;
    const scale = this.#scale.get(
      [identityOf(values), scheme, stops, least, midpoint, most, trim, symmetric, missingColor],
      () => new ColorScale(values.spread, view),
    );
    const side = (axis: Axis): Side => {
      const { cut, strips, namesFrom } = view[axis];
      const made = wantedOf(data, view, axis).map((wanted) => identityOf(clusteringFor(data, wanted)));
      const arrangement = this.#arrangements[axis].get(
        [identityOf(values), identityOf(data.rowTree), made, view.order, cut],
        () => arrange(data, values.matrix, view, axis),
      );
      const annotations = data.matrix[annotationsKey(view, axis)];
      return this.#sides[axis].get(
        [identityOf(arrangement), identityOf(annotations), strips, namesFrom],
        () => sideOf(data, arrangement, view, axis),
      );
    };
    return new Heatmap(data.matrix, view, values, scale, side('rows'), side('columns'));
  }
}
