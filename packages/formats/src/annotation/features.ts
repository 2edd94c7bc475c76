// The lines of GTF and GFF3, which differ only in their last column.
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { quoted } from '@egps/runtime/internal';
import { wholeNumberIn } from '../table/cells.ts';
import { splitCells } from '../table/rows.ts';
import type { ByteSource } from '../source/byte-source.ts';
import { textLines } from '../text/lines.ts';

export interface Feature {
  contig: string;
  /** In lower case. */
  type: string;
  start: number;
  end: number;
  strand: '+' | '-';
  phase: number | undefined;
  /** By their keys in lower case. */
  attributes: Map<string, string[]>;
}

const ASIDE = /^[\s"]*(#|(track|browser)\s+[a-z]|sep=)|^[\s,;"\p{Cc}]*$/u;
const HEADING = /^\W*(seq|chr|contig)\w*\W+source\W/i;
const TYPED = /^(\S+)\s+(\S+)\s+(\S+)\s+(\S+)\s+(\S+)\s+(\S+)\s+(\S+)\s+(\S+)\s*(.*)$/;

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function attributesIn(text: string): Map<string, string[]> {
  const attributes = new Map<string, string[]>();
  for (const [, name, equals, inQuotes, bare = ''] of text.matchAll(
    /([^\s;="]+)\s*(=?)\s*(?:["“]([^"”]*)["”]|([^;]*))/g,
  )) {
    const key = name!.toLowerCase();
    const values = equals && inQuotes === undefined ? bare.split(',').map(unescaped) : [inQuotes ?? bare];
    attributes.set(key, [
      ...(attributes.get(key) ?? []),
      ...values.map((value) => value.trim()).filter(Boolean),
    ]);
  }
  return attributes;
}

/** Tabs divide a line, unless it was typed with spaces or saved by a spreadsheet. */
function cellsOf(text: string): string[] {
  const line = text
    .replace(/[\u200b\ufeff]/g, '')
    .replaceAll('\u00a0', ' ')
    .trim();
  const delimiter = /^(?:"[^"]*"|[^\s,;]+) *([\t,;])/.exec(line)?.[1];
  const cells = delimiter ? splitCells(line, delimiter) : [];
  if (cells.length >= 8 && cells[1] && cells[3])
    return [...cells.slice(0, 8), cells.slice(8).join(delimiter)];
  return TYPED.exec(line)?.slice(1) ?? [];
}

function readFeature(text: string, file: string, line: number): Feature {
  const [contig, , type, from = '', to = '', , strand = '', phase = '', attributes = ''] = cellsOf(text);
  const [start, end] = [wholeNumberIn(from), wholeNumberIn(to)];
  if (
    !contig ||
    !type ||
    /\p{Cc}/u.test(contig + type) ||
    start === undefined ||
    end === undefined ||
    !/^[-−+.?]$/.test(strand)
  ) {
    throw new InputError(
      `expected a contig, a source, a type, a start, an end, a score, a strand, a phase and attributes, but found ${quoted(text)}`,
      { file, line },
    );
  }
  if (start < 1 || end < start)
    throw new InputError(`a feature cannot run from ${start} to ${end}`, {
      file,
      line,
      remedy: 'Positions count from 1, and the start is the lower one on either strand',
    });
  return {
    contig,
    type: type.toLowerCase(),
    start,
    end,
    strand: /[-−]/.test(strand) ? '-' : '+',
    phase: /^[012]$/.test(phase) ? Number(phase) : undefined,
    attributes: attributesIn(attributes),
  };
}

/** The features, a stretch at a time. Only the lines that pass `isWanted` are read and checked. */
export async function* featuresOf(
  source: ByteSource,
  isWanted: (text: string) => boolean,
  task: Task,
): AsyncGenerator<Feature[]> {
  for await (const { lines, first } of textLines(source, task)) {
    const sequences = lines.findIndex((text) => text.startsWith('>') || text.startsWith('##FASTA'));
    const features: Feature[] = [];
    for (const [at, text] of (sequences < 0 ? lines : lines.slice(0, sequences)).entries())
      if (isWanted(text) && !ASIDE.test(text) && !HEADING.test(text))
        features.push(readFeature(text, source.name, first + at));
    yield features;
    if (sequences >= 0) return;
  }
}

/** The first value of the first of these attributes that it has. */
export function attributeOf({ attributes }: Feature, ...keys: string[]): string | undefined {
  return keys.map((key) => attributes.get(key)?.[0]).find(Boolean);
}
