import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, grouped, listed, quoted } from '@egps/runtime/internal';
import { detectFormat, wrongFormat } from '../detect.ts';
import type { ByteSource } from '../source/byte-source.ts';
import { wholeNumberIn } from '../table/cells.ts';
import { tableRows } from '../table/read.ts';
import type { CircRna } from './circ-rna.ts';
import { isAbsent, parseDepth, parseExons, parseMerged, parsePairs } from './fields.ts';

const FIRST_LINE = /^[\s,;"#]*(circRNA_id|BSJ|[^\s,;"]+:\d+\|\d+)[\s,;"]/i;
const WANTED = "CIRI-AS's *_jav.list (made with -D yes) or CIRI-full's *_merge_circRNA_detail.anno";
const OUT_OF_ORDER = 'its columns are not those that CIRI writes, in their order';
const LAST_POSITION = 2 ** 32 - 1;

/** A piece of a string keeps the whole alive, which here is a megabyte of the file. */
function detached(text: string): string {
  return JSON.parse(JSON.stringify(text)) as string;
}

function parseLine(cells: readonly string[], onOddDepth: (id: string) => void): CircRna {
  const [id = '', contig = '', from = '', to = '', annotated = '', predicted = '', depths = ''] = cells;
  const [pairs = '', merged = '', gene = '', strand] = cells.slice(7);
  if (cells.length < 4 || (cells.length < 8 && !cells.slice(4).every(isAbsent))) {
    throw new InputError(`it has ${counted(cells.length, 'column')}, not the 8 or 11 of a circRNA`, {
      remedy: 'The file may be cut short',
    });
  }
  const [start = NaN, end = NaN] = [wholeNumberIn(from), wholeNumberIn(to)];
  if (!(start >= 1 && start <= end && end <= LAST_POSITION))
    throw new InputError(`${quoted(from)} and ${quoted(to)} are not the start and end of a circRNA`);
  if (!id || !contig) throw new InputError('the circRNA has no id or no contig');
  const name = detached(id);
  const { depth, values } = parseDepth(depths, end - start + 1);
  if (values !== end - start + 1) onOddDepth(name);
  return {
    id: name,
    contig: detached(contig),
    start,
    end,
    gene: isAbsent(gene) ? undefined : detached(gene.replace(/,$/, '')),
    strand: strand === '+' || strand === '-' ? strand : undefined,
    annotated: parseExons(annotated, 'annotated exons').map((exon) => ({ start: exon.start, end: exon.end })),
    predicted: parseExons(predicted, 'predicted exons'),
    depth,
    ...parsePairs(pairs),
    merged: parseMerged(merged),
  };
}

async function notAList(source: ByteSource, task: Task): Promise<InputError> {
  const { format } = await detectFormat(source, task).catch(() => ({ format: undefined }));
  if (format === 'ciri') return new InputError(OUT_OF_ORDER, { file: source.name, remedy: `Give ${WANTED}` });
  if (format) return wrongFormat(source, format, WANTED);
  return new InputError('it is no list of circRNAs', { file: source.name, remedy: `Give ${WANTED}` });
}

/** The circRNAs of CIRI-AS's `_jav.list` or CIRI-full's detail file, one at a time. */
export async function* readCircRnas(source: ByteSource, task: Task = {}): AsyncGenerator<CircRna> {
  const file = source.name;
  const lines = new Map<string, number>();
  const [oddDepths, bare] = [[] as string[], [] as string[]];
  let [hasHeader, columns] = [false, Infinity];
  for await (const rows of tableRows(source, (line) => FIRST_LINE.test(line), task)) {
    for (const { line, cells } of rows) {
      if (/^#?\s*(circRNA_id|BSJ)$/i.test(cells[0]!)) {
        // CIRI's other tables start alike.
        if (!cells.some((cell) => /cirexon$/i.test(cell)))
          throw new InputError("it is one of CIRI's tables that hold no reads", {
            file,
            remedy: `Give ${WANTED}`,
          });
        if (!/cirexon$/i.test(cells[5] ?? ''))
          throw new InputError(OUT_OF_ORDER, { file, line, remedy: `Give ${WANTED}` });
        // Columns that someone has added to CIRI-AS's are not CIRI-full's.
        columns = /BSJ/i.test(cells[0]!) ? Infinity : 8;
        hasHeader = true;
        continue;
      }
      let circle: CircRna;
      try {
        circle = parseLine(cells.slice(0, columns), (id) => oddDepths.push(id));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw new InputError(error.problem, { file, line, remedy: error.remedy });
      }
      if (lines.has(circle.id)) {
        throw new InputError(`${quoted(circle.id)} is also on line ${grouped(lines.get(circle.id)!)}`, {
          file,
          line,
          remedy: 'Give the file of one sample',
        });
      }
      lines.set(circle.id, line);
      if (circle.reads === 0) bare.push(circle.id);
      yield circle;
    }
  }
  if (!hasHeader && lines.size === 0) throw await notAList(source, task);
  const warn = (ids: string[], problem: string): void => {
    if (ids.length > 0)
      task.onWarning?.(`${file} ${problem} for ${counted(ids.length, 'circRNA')}: ${listed(ids, 3)}.`);
  };
  warn(bare, 'has no read pairs, as when CIRI-AS cannot tell the strand,');
  warn(oddDepths, 'does not have one depth for each base');
}
