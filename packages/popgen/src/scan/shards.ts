// A shard is a stretch of the files' stored bytes. It writes the windows that start after its first
// record and not after the next shard's, and reads on into that shard as far as those windows reach.
import {
  firstLine,
  leadingColumns,
  recordLines,
  recordsAfterByte,
  seekableSize,
  START,
} from '@egps/formats/internal';
import type { OpenVcf, Place, Range } from '@egps/formats/internal';
import { UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { quoted } from '@egps/runtime/internal';

/** The record at which a shard starts. */
export interface Cut {
  file: number;
  /** Undefined for the start of the file. */
  place: Place | undefined;
  contig: string;
  position: number;
}

export interface Shard {
  index: number;
  count: number;
  /** `start` and `end` are those of all the files. */
  from: Cut | 'start' | 'end';
  to: Cut | 'end';
}

/** A file, or part of one. */
export interface Stretch {
  file: number;
  ranges: Range[] | undefined;
}

async function cutAt(
  vcfs: readonly OpenVcf[],
  sizes: readonly number[],
  byte: number,
  task: Task,
): Promise<Cut | 'end'> {
  let offset = byte;
  for (const [file, vcf] of vcfs.entries()) {
    if (offset < sizes[file]!) {
      // Plain gzip can be read only from its start.
      const inside = offset > 0 && vcf.canSeek && (await seekableSize(vcf.source, task)) !== undefined;
      const line = await firstLine(
        inside
          ? recordsAfterByte(vcf, offset, undefined, task)
          : recordLines(vcf, { from: START }, { seeks: false }, { signal: task.signal }),
      );
      const [contig = '', position] = line ? leadingColumns(line.bytes, 2) : [];
      if (line)
        return {
          file,
          place: inside ? line.place : undefined,
          contig: contig.trim(),
          position: Number(position),
        };
    }
    offset -= sizes[file]!;
  }
  return 'end';
}

export async function locateShard(text: string, vcfs: readonly OpenVcf[], task: Task): Promise<Shard> {
  const [, index = NaN, count = NaN] = /^(\d{1,6})\s*\/\s*(\d{1,6})$/.exec(text)?.map(Number) ?? [];
  if (!(index >= 1 && index <= count))
    throw new UsageError(
      `--shard cannot be ${quoted(text)}. Give a part from 1 and the number of parts, as in 3/20.`,
    );
  const sizes: number[] = [];
  for (const { source } of vcfs) {
    const size = await source.size();
    if (size === undefined)
      throw new UsageError(`--shard needs files whose size is known, and that of ${source.name} is not.`);
    sizes.push(size);
  }
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const cut = (part: number): Promise<Cut | 'end'> =>
    cutAt(vcfs, sizes, Math.floor(total * (part / count)), task);
  return { index, count, from: index === 1 ? 'start' : await cut(index - 1), to: await cut(index) };
}

export function stretchesBetween(from: Shard['from'], to: Shard['from'], files: number): Stretch[] {
  const point = (edge: Shard['from']): Pick<Cut, 'file' | 'place'> =>
    typeof edge === 'object' ? edge : { file: edge === 'start' ? 0 : files, place: undefined };
  const [first, last] = [point(from), point(to)];
  const stretches: Stretch[] = [];
  for (let file = first.file; file < last.file + Number(last.place !== undefined); file++) {
    const [start, end] = [
      file === first.file ? first.place : undefined,
      file === last.file ? last.place : undefined,
    ];
    stretches.push({ file, ranges: start || end ? [{ from: start ?? START, to: end }] : undefined });
  }
  return stretches;
}
