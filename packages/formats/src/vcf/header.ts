import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { quoted } from '@egps/runtime/internal';
import { LINE_FEED } from '../bytes.ts';
import type { Compression } from '../compression/decompress.ts';
import { requireFormat } from '../detect.ts';
import type { ByteSource } from '../source/byte-source.ts';
import { decoderFor } from '../text/decode.ts';
import { MAX_TEXT_BYTES, MAX_TEXT_LINES } from '../text/limits.ts';
import { wholeLines } from '../text/lines.ts';
import { openText } from '../text/open-text.ts';

const FIXED_COLUMNS = ['#CHROM', 'POS', 'ID', 'REF', 'ALT', 'QUAL', 'FILTER', 'INFO', 'FORMAT'];

export interface VcfHeader {
  /** As declared, such as `4.2`. */
  version: string | undefined;
  samples: string[];
  /** The declared contigs in order, each with its length if the header gives one. */
  contigs: Map<string, number | undefined>;
}

export interface OpenVcf {
  source: ByteSource;
  header: VcfHeader;
  compression: Compression;
  /** Whether workers can be given the file's own compressed blocks. */
  inBlocks: boolean;
  /** Whether it is plain or BGZF as stored, so that reading can start in the middle if the source allows. */
  canSeek: boolean;
  /** The header's lines as they are, with their ends. */
  headerLines: Uint8Array[];
}

function readMetaLine(text: string, header: VcfHeader): void {
  if (text.startsWith('##fileformat=')) header.version = /VCFv?([\d.]+)/i.exec(text)?.[1];
  if (!text.startsWith('##contig=<')) return;
  const fields = text.replace(/"(?:[^"\\]|\\.)*"/g, (value) =>
    /[,=]/.test(value) ? '' : value.slice(1, -1),
  );
  const name = /[<,]\s*ID=([^,]+?)\s*(?:,|>$)/.exec(fields)?.[1];
  const length = Number(/[<,]\s*length=(\d+)\s*[,>]/.exec(fields)?.[1]);
  if (name) header.contigs.set(name, length > 0 ? length : undefined);
}

function readSamples(text: string, file: string, line: number): string[] {
  const columns = text.split('\t').map((column) => column.trim());
  const expected = FIXED_COLUMNS.slice(0, Math.max(8, columns.length));
  const wrong = expected.findIndex((name, index) => columns[index]?.toUpperCase() !== name);
  if (wrong >= 0) {
    const found = columns[wrong] === undefined ? 'missing' : quoted(columns[wrong]);
    throw new InputError(`column ${wrong + 1} of the header should be ${expected[wrong]} but is ${found}`, {
      file,
      line,
      remedy: `A VCF's columns are ${FIXED_COLUMNS.join(' ')} and the samples, separated by tabs`,
    });
  }
  const samples = columns.slice(FIXED_COLUMNS.length);
  const seen = new Set<string>();
  for (const [index, sample] of samples.entries()) {
    if (sample === '') throw new InputError(`sample ${index + 1} has no name`, { file, line });
    if (seen.has(sample)) {
      throw new InputError(`two samples are named ${quoted(sample)}`, { file, line, remedy: 'Rename one' });
    }
    seen.add(sample);
  }
  return samples;
}

export async function openVcf(source: ByteSource, task: Task): Promise<OpenVcf> {
  const file = source.name;
  await requireFormat(source, 'vcf', task);
  const { chunks, compression, converted } = await openText(source, { ...task, preview: true });
  const decode = decoderFor(file, task.onWarning);
  const header: VcfHeader = { version: undefined, samples: [], contigs: new Map() };
  const headerLines: Uint8Array[] = [];
  let [line, length] = [0, 0];
  for await (const bytes of wholeLines(chunks, { file })) {
    for (let start = 0; start < bytes.length;) {
      const end = bytes.indexOf(LINE_FEED, start);
      const text = decode(bytes.subarray(start, end)).trimEnd();
      if (text !== '') headerLines.push(bytes.subarray(start, end + 1));
      length += end + 1 - start;
      start = end + 1;
      line++;
      if (length > MAX_TEXT_BYTES || line > MAX_TEXT_LINES)
        throw new InputError('its header has more than 500 MB or 10 million lines', { file });
      if (/^#CHROM/i.test(text)) {
        header.samples = readSamples(text, file, line);
        const canSeek = compression !== 'gzip' && !converted;
        return {
          source,
          header,
          compression,
          inBlocks: canSeek && compression === 'bgzip',
          canSeek,
          headerLines,
        };
      }
      if (text.startsWith('#')) readMetaLine(text, header);
      else if (text !== '') {
        throw new InputError(`expected a VCF header line, which starts with #, but found ${quoted(text)}`, {
          file,
          line,
          remedy: 'A VCF starts with ##fileformat, and has a #CHROM line before its records',
        });
      }
    }
  }
  throw new InputError('the header ends without a #CHROM line', { file, line });
}

/** Reads only as far as the `#CHROM` line. */
export async function readVcfHeader(source: ByteSource, task: Task = {}): Promise<VcfHeader> {
  return (await openVcf(source, task)).header;
}
