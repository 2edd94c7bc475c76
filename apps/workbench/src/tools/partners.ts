import { stemOf } from '@egps/elements/internal';
import { readMatrix, readMetadata, readPopulationTable, readSampleList, readVcfHeader } from '@egps/formats';
import type { ByteSource } from '@egps/formats';
import type { DataFile } from '../data/data-file.ts';

export interface PopulationPartners {
  files: { table?: ByteSource; lists?: { name: string; source: ByteSource }[] };
  names: string[];
}

export function ofType(files: readonly DataFile[], type: string): ByteSource[] {
  return files.filter(({ description }) => description?.type === type).map(({ source }) => source);
}

/** The newest population table that names samples of a VCF, or else all the lists that do. */
export async function findPopulations(
  vcf: ByteSource,
  files: readonly DataFile[],
): Promise<PopulationPartners> {
  const known = new Set((await readVcfHeader(vcf)).samples);
  for (const table of ofType(files, 'populations').toReversed()) {
    const entries = (await readPopulationTable(table)).filter(
      ({ sample, population }) => population && known.has(sample),
    );
    if (entries.length > 0)
      return { files: { table }, names: [...new Set(entries.map(({ population }) => population))] };
  }
  const lists = new Map<string, ByteSource>();
  for (const source of ofType(files, 'samples')) {
    if ((await readSampleList(source)).some(({ sample }) => known.has(sample)))
      lists.set(stemOf(source), source);
  }
  return {
    files: { lists: [...lists].map(([name, source]) => ({ name, source })) },
    names: [...lists.keys()],
  };
}

/** The tables that name most of a matrix's columns. */
export async function findSampleTables(
  matrix: ByteSource,
  files: readonly DataFile[],
): Promise<ByteSource[]> {
  const tables = ofType(files, 'populations');
  const samples = new Set(tables.length > 0 ? (await readMatrix(matrix)).columnNames : []);
  const read = await Promise.all(
    tables.map((table) => readMetadata(table, samples).catch(() => ({ rows: [] }))),
  );
  return tables.filter(
    (_, at) => 2 * read[at]!.rows.filter(([name]) => samples.has(name!)).length > samples.size,
  );
}
