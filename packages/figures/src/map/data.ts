import type { MapResult, MapRun, MapTable } from '@egps/omics';
import { UsageError } from '@egps/runtime';
import { isIndex, isRecord, isText, isTextList, listOf, recordOf, within } from '../checks.ts';
import { packFields, unpackColumns, unpackNumbers, unpackTable } from '../scatter/packing.ts';

/** A `MapResult`; or no runs, and a `table` that was read from a file. */
export interface MapData extends MapResult {
  table?: MapTable | undefined;
  warnings?: readonly string[] | undefined;
}

const COLUMNS = ['m', 'a', 'z'] as const;
const isPositive = within(0, Number.MAX_VALUE);

export function packMap(data: MapData): unknown {
  return packFields(data, ['runs', 'combined', 'table', 'warnings']);
}

function unpackPlaces(
  given: unknown,
  name: string,
  length: number,
  isValid: (place: number) => boolean,
): Int32Array {
  const places = unpackNumbers(given instanceof Int32Array ? [...given] : given, name, length);
  if (!places.every(isValid)) throw new UsageError(`"${name}" names a row that there is not.`);
  return Int32Array.from(places);
}

function unpackRun(given: unknown): MapRun {
  const table = unpackTable(given, COLUMNS);
  const { samples, intensities, factors, rows, missing, curve, windows, quantiles } = given as MapRun;
  const ranks = unpackColumns(quantiles, ['expected', 'mean', 'sd']);
  const isSound =
    listOf(isText, 2)(samples) &&
    listOf(isPositive, 2)(factors) &&
    listOf(() => true, 2)(intensities) &&
    isIndex(missing) &&
    recordOf({ alpha: isPositive, beta: Number.isFinite, gamma: isPositive })(curve) &&
    listOf((rank) => isIndex(rank) && within(0, ranks.expected.length)(rank), 2)(quantiles.central);
  if (!isSound)
    throw new UsageError(
      'A run needs two samples, factors and lists of intensities, its curve and its central ranks.',
    );
  const { length } = table.ids;
  return {
    ...table,
    samples,
    intensities: [
      unpackNumbers(intensities[0], 'intensities', length),
      unpackNumbers(intensities[1], 'intensities', length),
    ],
    factors,
    rows: unpackPlaces(rows, 'rows', length, isIndex),
    missing,
    curve,
    windows: unpackColumns(windows, ['a', 'variance', 'shift']),
    quantiles: { ...ranks, central: quantiles.central },
  };
}

function unpackCombined(given: unknown, runs: readonly MapRun[]): MapResult['combined'] {
  const table = unpackTable(given, [...COLUMNS, 'runCount', 'secondBestP']);
  const { places } = given as { places?: unknown[] };
  return {
    ...table,
    places: runs.map(({ ids }, at) =>
      unpackPlaces(places?.[at], 'places', table.ids.length, (place) => place === -1 || place in ids),
    ),
  };
}

export function unpackMap(given: unknown): MapData {
  const { runs: list, combined, table, warnings } = isRecord(given) ? given : {};
  if (!Array.isArray(list) || (list.length === 0) === (table === undefined))
    throw new UsageError('A result of MAP needs its "runs".');
  if (warnings !== undefined && !isTextList(warnings))
    throw new UsageError('Warnings must be a list of text.');
  const runs = list.map(unpackRun);
  return {
    runs,
    combined: runs.length > 1 ? unpackCombined(combined, runs) : undefined,
    table: table === undefined ? undefined : unpackTable(table, COLUMNS),
    warnings,
  };
}
