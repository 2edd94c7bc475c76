import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { grouped, quoted } from '@egps/runtime/internal';
import type { ByteSource } from '../source/byte-source.ts';
import { textLines } from '../text/lines.ts';

/** An `s` line. */
export interface MafRow {
  /** The assembly, then a dot and the contig. */
  source: string;
  /** From 0, on the row's own strand. */
  start: number;
  size: number;
  strand: '+' | '-';
  sourceSize: number;
  text: string;
  line: number;
}

const ROW = /^s\s+(\S+)\s+(\d+)\s+(\d+)\s+([+-])\s+(\d+)\s+(\S+)\s*$/;

function readRow(text: string, line: number, file: string): MafRow {
  const [, source, start, size, strand, sourceSize, bases] = ROW.exec(text) ?? [];
  if (!source) {
    throw new InputError(
      `expected s, a source, a start, a size, a strand, a length and bases, but found ${quoted(text)}`,
      { file, line },
    );
  }
  return {
    source,
    start: Number(start),
    size: Number(size),
    strand: strand as '+' | '-',
    sourceSize: Number(sourceSize),
    text: bases!,
    line,
  };
}

/** A MAF file's blocks, a stretch at a time. Only the rows whose source is wanted are read. */
export async function* mafBlocks(
  source: ByteSource,
  isWanted: (name: string) => boolean,
  task: Task,
): AsyncGenerator<MafRow[][]> {
  const file = source.name;
  let block: MafRow[] | undefined;
  for await (const { lines, first } of textLines(source, task)) {
    const finished: MafRow[][] = [];
    for (const [index, untrimmed] of lines.entries()) {
      const [text, line] = [untrimmed.trimStart(), first + index];
      if (/^a(\s|$)/.test(text)) {
        if (block) finished.push(block);
        block = [];
      } else if (!block) {
        if (!/^(#|track\b|browser\b|$)/.test(text))
          throw new InputError(`it is not a MAF file: ${quoted(text)} comes before any block`, {
            file,
            line,
          });
      } else if (isWanted(/^s\s+(\S+)/.exec(text)?.[1] ?? '')) {
        const row = readRow(text, line, file);
        const columns = block[0]?.text.length ?? row.text.length;
        if (row.text.length !== columns) {
          throw new InputError(
            `the row has ${grouped(row.text.length)} columns, but its block has ${grouped(columns)}`,
            { file, line },
          );
        }
        block.push(row);
      }
    }
    yield finished;
  }
  if (block) yield [block];
}
