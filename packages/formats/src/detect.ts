import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { discard, peek } from './bytes.ts';
import type { Compression } from './compression/decompress.ts';
import { numberIn } from './table/cells.ts';
import { splitRows } from './table/rows.ts';
import type { ByteSource } from './source/byte-source.ts';
import { openText } from './text/open-text.ts';
import { titleLength } from './text/title.ts';
import { indexKind } from './vcf/index/index-kind.ts';

export type Format =
  | 'vcf'
  | 'vcf-index'
  | 'bed'
  | 'maf'
  | 'annotation'
  | 'fasta'
  | 'clustal'
  | 'msf'
  | 'mega'
  | 'paml'
  | 'phylip'
  | 'stockholm'
  | 'nexus'
  | 'dist'
  | 'emf'
  | 'maf-config'
  | 'nhx'
  | 'newick'
  | 'matrix'
  | 'gct'
  | 'geo'
  | 'eheatmap'
  | 'demes'
  | 'ciri'
  | 'ciri-library'
  | 'saved-view'
  | 'scan-table'
  | 'sample-list'
  | 'population-table';

export interface Detection {
  /** Undefined for text of no known format. */
  format: Format | undefined;
  compression: Compression;
}

const HEAD_BYTES = 1 << 15;

export const FORMAT_NAMES: Record<Format, string> = {
  vcf: 'a VCF',
  'vcf-index': 'the index of a VCF',
  bed: 'a BED file',
  maf: 'a MAF file',
  annotation: 'a GTF or GFF3 file',
  fasta: 'a FASTA file',
  clustal: 'a Clustal file',
  msf: 'an MSF file',
  mega: 'a MEGA file',
  paml: 'a PAML file',
  phylip: 'a PHYLIP file',
  stockholm: 'a Stockholm file',
  nexus: 'a NEXUS file',
  dist: 'a PHYLIP or .dist file',
  emf: 'an EMF file',
  'maf-config': 'the species list of a MAF file',
  nhx: 'an NHX file',
  newick: 'a Newick file',
  matrix: 'a table of numbers',
  gct: 'a GCT file',
  geo: 'a GEO series matrix',
  eheatmap: 'an .eheatmap file',
  demes: 'a Demes model',
  ciri: 'a list of circRNAs',
  'ciri-library': "CIRI-AS's library file",
  'saved-view': 'a saved view',
  'scan-table': 'the table of a scan',
  'sample-list': 'a list of samples',
  'population-table': 'a table of populations',
};

export const MATRIX_FORMATS: readonly (Format | undefined)[] = ['matrix', 'gct', 'geo', 'eheatmap'];

const SCAN_HEADER = /^[#"]*chrom[\s,;"]+start[\s,;"]+end[\s,;"]+length[\s,;"]+variants/im;

export function isScanHeader(line: string): boolean {
  return SCAN_HEADER.test(line.trimStart());
}

/** How the text starts, for the formats that have a mark. */
const MARKS: [RegExp, Format][] = [
  [/^#NEXUS/i, 'nexus'],
  [/^#MEGA\b/i, 'mega'],
  [/^# STOCKHOLM/, 'stockholm'],
  [/^(CLUSTAL|(MUSCLE|PROBCONS|MSAPROBS|Kalign|T-COFFEE|Biopython)\b.*alignment)/i, 'clustal'],
  [/^(PileUp|!![AN]A_MULTIPLE_ALIGNMENT)|^[^>\n]*\bMSF: *\d+.*\bCheck:/m, 'msf'],
  [/^##FORMAT +\(?\w/, 'emf'],
  [/^##eGPS.*MAFconfig/, 'maf-config'],
  [/^"?##fileformat=eGPS heatmap/, 'eheatmap'],
  [/^"?#1\.[23]\b(?!\.)/, 'gct'],
  [/^"?!(Series_|Sample_|series_matrix)/, 'geo'],
  [SCAN_HEADER, 'scan-table'],
  [/^"?##fileformat=VCF|^##(INFO|FILTER|FORMAT|contig)=<|^#CHROM\s+POS\s+ID\s+REF\s+ALT\s+QUAL/im, 'vcf'],
  [/^##maf\b|^a(?: score=.*)?\r?\ns\s+\S+\s+\d+\s+\d+\s+[+-]\s/m, 'maf'],
  [/^([;#][^\n]*\n\s*)*>/, 'fasta'],
  [/^##gff-v|[\s,;"][-+.?][\s,;"]+[012.][\s,;"]+((gene|transcript)_\w+ |(ID|Parent|Name)=)/, 'annotation'],
  [/^(\[[^\]]*\]\s*|#[ #][^\n]*\n\s*)*\([^]*\[&&NHX/, 'nhx'],
  [/^(\[[^\]]*\]\s*|#[ #][^\n]*\n\s*)*\(/, 'newick'],
  [/^\{[^]*"egps"\s*:/, 'saved-view'],
  [/(^|[{,])[ \t]*"?(time_units|demes)"?\s*:/m, 'demes'],
  [/known_linear_exon|GTF-annotated_exon|^\S+:\d+\|\d+(\t\S*){6}\t</, 'ciri'],
  [/^"?([0-4]:[\t,;"]+\d+,\d|library_length:)/m, 'ciri-library'],
];

const OTHER_FORMATS: [mark: RegExp, name: string, remedy: string][] = [
  [/^LOCUS {2}/, 'GenBank', 'Convert it to FASTA'],
  [/^\[\s*\{\s*"id"\s*:[^]*"N0"/, "the desktop eGPS's .simu", 'Write the model in Demes'],
  [/^(?=.*xml).*ItreeV/, "the desktop eGPS's .etree", 'Open it there, and save it as Newick'],
  [
    /^<(!doctype html|html)/i,
    'HTML',
    'If it came from a link, get the file itself and not the page about it',
  ],
];

/** A count, and then a row that ends in a distance, which in a triangle is the second. A spreadsheet may have saved it. */
const DISTANCES =
  /^(#.*\n\s*)*\d+[ \t,;]*\n(?:\s*\S.*\n)?\s*\S.*[ \t,;](-?[\d.,]*\d\.?(e[-+]?\d+)?|#?N\/?A|NaN|null)[ \t,;]*(\n|$)/i;

/** These start with bare numbers, as a list of numbered samples may. */
function guessPhylip(head: string, name: string): Format | undefined {
  const [, options, first = ''] = /^\d+[ \t]+\d+((?:[ \t]*[A-Za-z])*)[^\S\n]*\n\s*(.*)/.exec(head) ?? [];
  if (
    options !== undefined &&
    /[a-z?*-]/i.test(head.slice(head.indexOf('\n'))) &&
    (!options || /^[\sGISCP]+$/i.test(options))
  ) {
    // One reader takes both, so the suffix may say which it is.
    if (/\.(phy|phylip|pml|paml|nuc|aa)(\.b?gz)?$/i.test(name))
      return /\.phy(lip)?(\.b?gz)?$/i.test(name) ? 'phylip' : 'paml';
    return /g/i.test(options) || !/\S\s+\S|[a-z?-]{21}/i.test(first) ? 'paml' : 'phylip';
  }
  return DISTANCES.test(head.replace(/["\r]/g, '')) ? 'dist' : undefined;
}

/** The formats that may stand below a title. A name may start with a bracket too, so a tree needs more than that. */
function guessTitled(head: string): Format | undefined {
  const lines = head.split('\n');
  const length = titleLength(lines, (line) => /^\s*[>([]|^[\s",;]*\d+[\s",;]*$/.test(line));
  if (length === 0) return undefined;
  const rest = lines.slice(length).join('\n').trimStart();
  const format = markedFormat(rest);
  if (format === 'newick' || format === 'nhx')
    return /^[^)]*:\s*\d|\)[^(),;\n]*;\s*$/.test(rest) ? format : undefined;
  return format === 'fasta' ? format : guessPhylip(rest, '') === 'dist' ? 'dist' : undefined;
}

function guessRegions(head: string): Format | undefined {
  const rows = head.split('\n').filter((line) => /^(?!#|track |browser )\S/.test(line));
  const isRegion = (line: string): boolean => {
    const [, start, end] = /^[^\s,;]+[\s,;]+(\d+)[\s,;]+(\d+)(?:[\s,;]|$)/.exec(line) ?? [];
    return Number(start) < Number(end);
  };
  return 2 * rows.filter(isRegion).length > rows.length ? 'bed' : undefined;
}

/** Rows of a name and mostly numbers. Regions are that too, but have no heading, or one with a start. */
function guessMatrix(head: string): Format | undefined {
  const [heading = [], ...rows] = splitRows(head, { spaces: true }).map(({ cells }) => cells);
  const isNumber = (cell: string): boolean => numberIn(cell, '.') !== undefined;
  const width = Math.max(heading.length, rows[0]?.length ?? 0) - 1;
  // Empty cells at the end of a row, which have been dropped, are missing values.
  const isNumeric = ([, ...cells]: string[]): boolean =>
    cells.some((cell) => /\d/.test(cell) && isNumber(cell)) &&
    width - cells.filter((cell) => !isNumber(cell)).length >= Math.max(2, width / 2);
  if (/^(gene|probe|symbol)/i.test(heading.at(-1) ?? '')) for (const cells of rows) cells.reverse();
  const areRegions =
    guessRegions(head) &&
    (heading.slice(1, 3).every(isNumber) || /start|track|browser/i.test(heading.join()));
  return heading.length > 1000 || (!areRegions && 2 * rows.filter(isNumeric).length > rows.length)
    ? 'matrix'
    : undefined;
}

/** Short names alone, or beside a column of few values. Neither has a mark, so this is only a guess. */
function guessSampleFile(head: string): Format | undefined {
  const isName = (cell: string): boolean => cell.length <= 80 && cell.split(' ').length <= 4;
  const rows = splitRows(head, { spaces: true }).map(({ cells }) => cells);
  const body = rows.slice(rows.length > 8 ? 3 : 0, rows.length > 8 ? -1 : undefined);
  if (body.length === 0 || !body.flat().every(isName)) return undefined;
  const most = (test: (cells: string[]) => boolean): boolean =>
    body.filter(test).length >= 0.75 * body.length;
  if (body.every((cells) => cells.length === 1)) return 'sample-list';
  if (!most((cells) => cells.length > 1) || !most((cells) => !/^-?\d*\.\d+/.test(cells[1] ?? '')))
    return undefined;
  const repeats = (column: number): boolean => new Set(body.map((cells) => cells[column])).size < body.length;
  return body.length <= 3 || [0, 1, 2].some((column) => body[0]![column] && repeats(column))
    ? 'population-table'
    : undefined;
}

async function readHead(
  source: ByteSource,
  { signal }: Task,
): Promise<{ head: string; compression: Compression }> {
  const text = await openText(source, { signal, preview: true });
  const { head, chunks } = await peek(text.chunks, HEAD_BYTES);
  await discard(chunks);
  const start = new TextDecoder().decode(head).trimStart();
  const other = OTHER_FORMATS.find(([mark]) => mark.test(start));
  if (other)
    throw new InputError(`it is in ${other[1]} format, which cannot be read`, {
      file: source.name,
      remedy: other[2],
    });
  return { head: start, compression: text.compression };
}

function markedFormat(head: string): Format | undefined {
  return MARKS.find(([mark]) => mark.test(head))?.[1];
}

/** Tells a format by the content. Rejects for a file known to be unreadable. */
export async function detectFormat(source: ByteSource, task: Task = {}): Promise<Detection> {
  if (await indexKind(source, task)) return { format: 'vcf-index', compression: 'bgzip' };
  const { head, compression } = await readHead(source, task);
  return {
    format:
      markedFormat(head) ??
      guessPhylip(head, source.name) ??
      guessTitled(head) ??
      guessMatrix(head) ??
      guessRegions(head) ??
      guessSampleFile(head),
    compression,
  };
}

export function wrongFormat(source: ByteSource, found: Format, wanted: string): InputError {
  return new InputError(`it is ${FORMAT_NAMES[found]}, but ${wanted} is needed here`, { file: source.name });
}

/** Refuses a file that is plainly something else. What is merely odd is left for its reader to explain. */
export async function requireFormat(source: ByteSource, wanted: Format, task: Task): Promise<void> {
  const { head } = await readHead(source, task);
  const found = markedFormat(head);
  if (found && found !== wanted) throw wrongFormat(source, found, FORMAT_NAMES[wanted]);
}

export async function refuseDataFormats(source: ByteSource, wanted: string, task: Task): Promise<void> {
  const found = markedFormat((await readHead(source, task)).head);
  if (found) throw wrongFormat(source, found, wanted);
}
