// The readers of alignments and distances. Load this lazily.
import type { Task } from '@egps/runtime';
import { finishRows } from './alignment/rows.ts';
import type { TextRows } from './alignment/rows.ts';
import { parseClustal } from './clustal/clustal.ts';
import { readFastaAlignment } from './fasta/read.ts';
import { parseMega } from './mega/read.ts';
import { parseMsf } from './msf/msf.ts';
import { parsePhylip } from './phylip/read-alignment.ts';
import { parsePhylipDistances } from './phylip/read-distances.ts';
import { parseStockholm } from './stockholm/read.ts';
import type { DistanceMatrix } from './phylip/distance-matrix.ts';
import type { Reader } from './read-data.ts';
import { readText } from './text/lines.ts';

function ofText(
  parse: (text: string, file: string, task: Task) => TextRows | DistanceMatrix | Promise<DistanceMatrix>,
): Reader {
  return async (source, task) => {
    const parsed = await parse(await readText(source, task), source.name, task);
    return 'rows' in parsed
      ? { alignment: await finishRows(parsed, source.name, task) }
      : { distances: parsed };
  };
}

export const ROW_READERS: Record<
  'fasta' | 'clustal' | 'msf' | 'mega' | 'paml' | 'phylip' | 'stockholm' | 'dist',
  Reader
> = {
  fasta: async (source, task) => ({ alignment: await readFastaAlignment(source, task) }),
  clustal: ofText(parseClustal),
  msf: ofText(parseMsf),
  mega: ofText(parseMega),
  paml: ofText(parsePhylip),
  phylip: ofText(parsePhylip),
  stockholm: ofText(parseStockholm),
  dist: ofText(parsePhylipDistances),
};
