import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { leadingColumns } from '../fixed-columns.ts';
import type { OpenVcf } from '../header.ts';
import { firstLine, recordLines } from '../lines.ts';
import type { Line } from '../lines.ts';
import { comparePlaces, seekableSize, START } from '../places.ts';
import type { Place } from '../places.ts';
import { readIndex } from './read-index.ts';
import type { VcfIndex } from './read-index.ts';

/** An index of an older version of the file would silently lose records, so both its ends are checked. */
async function isOfFile(index: VcfIndex, vcf: OpenVcf, task: Task): Promise<boolean> {
  const lineFrom = (from: Place, midLine?: boolean): Promise<Line | undefined> =>
    firstLine(recordLines(vcf, { from }, { seeks: true, midLine }, task));
  const contigOf = (line: Line | undefined): string | undefined =>
    line && leadingColumns(line.bytes, 1)[0]!.trim();
  const first = await lineFrom(START);
  if (!first || index.contigs.length === 0) return !first && index.contigs.length === 0;
  const [start] = index.endsOf(index.contigs[0]!);
  const [, end] = index.endsOf(index.contigs.at(-1)!);
  if (!start || !end || contigOf(first) !== index.contigs[0]) return false;
  const indexedFirst = await lineFrom(start.from);
  if (!indexedFirst || comparePlaces(indexedFirst.place, first.place) !== 0) return false;
  return (
    contigOf(await lineFrom(end.from)) === index.contigs.at(-1) && (await lineFrom(end.to)) === undefined
  );
}

/** The file's index, if it has one that can be used. One that cannot is passed over with a warning. */
export async function findIndex(vcf: OpenVcf, task: Task): Promise<VcfIndex | undefined> {
  const { source, inBlocks } = vcf;
  if (!inBlocks || !source.index || (await seekableSize(source, task)) === undefined) return undefined;
  const file = await source.index(task.signal);
  if (!file) return undefined;
  try {
    const index = await readIndex(file, task);
    if (await isOfFile(index, vcf, task)) return index;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  task.onWarning?.(
    `${file.name} is damaged, or is not the index of ${source.name} as it is now, so it was not used. Make it anew.`,
  );
  return undefined;
}
