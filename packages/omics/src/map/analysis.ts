import { readMatrix, writeTable } from '@egps/formats';
import type { ByteSource } from '@egps/formats';
import { UsageError } from '@egps/runtime';
import type { Analysis, Task } from '@egps/runtime';
import { resolveOptions } from '@egps/runtime/internal';
import { MAP_OPTIONS } from './options.ts';
import { mapColumns, mapNotes } from './report.ts';
import { mapTables } from './runs.ts';
import type { MapAnalysisOptions, MapResult, NamedMatrix } from './runs.ts';

export async function readIntensities(sources: readonly ByteSource[], task: Task): Promise<NamedMatrix[]> {
  const tables: NamedMatrix[] = [];
  for (const source of sources) tables.push({ name: source.name, matrix: await readMatrix(source, task) });
  return tables;
}

export const mapAnalysis: Analysis<{ files: readonly ByteSource[] }, MapAnalysisOptions, MapResult> = {
  name: 'map',
  title: 'MAP proteomics',
  summary: 'Proteins that differ between two samples of a mass-spectrometry run, by MAP',
  example: 'egps map intensities.tsv --columns treated_1,control_1,treated_2,control_2',
  accepts: ['matrix'],
  inputs: {
    files: {
      type: 'files',
      placeholder: 'FILE',
      label: 'Intensities',
      help: 'A .pro file or a table of raw intensities, with a row for each protein. Several are combined as independent runs.',
    },
  },
  options: {
    columns: {
      type: 'names',
      label: 'Samples',
      help: 'The two columns to compare; M is log2 of the first over the second. Each further two are another run.',
      whenAbsent: 'the first two',
    },
    ...MAP_OPTIONS,
  },
  async run({ files }, given, task = {}) {
    const options = resolveOptions(mapAnalysis.options, given);
    if (files.length === 0) throw new UsageError('MAP needs a file of intensities.');
    return mapTables(await readIntensities(files, task), options, task);
  },
  toText: (result) => writeTable(mapColumns(result)),
  toJson: (result) => ({
    models: result.runs.map(({ samples, factors, curve, missing, windows }) => ({
      samples,
      factors,
      ...curve,
      missing,
      windows: { a: [...windows.a], variance: [...windows.variance], shift: [...windows.shift] },
    })),
    ...Object.fromEntries(mapColumns(result).map(({ name, values }) => [name, [...values]])),
  }),
  notes: mapNotes,
};
