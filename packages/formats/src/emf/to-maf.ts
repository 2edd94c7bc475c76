// Ensembl's EMF, of the compara kind, in which each line of data is a column.
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, quoted } from '@egps/runtime/internal';
import type { ByteSource } from '../source/byte-source.ts';
import { textLines } from '../text/lines.ts';

interface Row {
  /** The `s` line up to its letters. */
  lead: string;
  size: number;
  letters: string[];
}

const SEQ = /^SEQ\s+(\S+)\s+(\S+)\s+(\d+)\s+(\d+)\s+([+-]?1)(?:\s+\(chr_length=(\d+)\)|\s+(\d+))?(?:\s|$)/;

function rowOf(text: string, file: string, line: number, task: Task): Row {
  const [, species, contig, from, to, strand, named, bare] = SEQ.exec(text) ?? [];
  if (!species)
    throw new InputError(
      `expected SEQ, a species, a contig, a start, an end and a strand, but found ${quoted(text)}`,
      { file, line },
    );
  const [start, end, isForward] = [Number(from), Number(to), strand !== '-1'];
  const declared = Number(named ?? bare);
  if (!(declared >= end))
    task.onWarning?.(
      `${file} gives no sound length for some contigs, so each was taken to end with its row. Starts on the minus strand are then not genomic.`,
    );
  const length = declared >= end ? declared : end;
  const size = end - start + 1;
  return {
    lead: `s ${species}.${contig} ${isForward ? start - 1 : length - end} ${size} ${isForward ? '+' : '-'} ${length} `,
    size,
    letters: [],
  };
}

function blockOf(rows: readonly Row[], file: string, task: Task): string {
  const lines = rows.map(({ lead, size, letters }) => {
    const text = letters.join('').replace(/[.~]/g, '-');
    if (text.replaceAll('-', '').length !== size)
      task.onWarning?.(`In ${file}, some rows do not have as many bases as their start and end say.`);
    return `${lead}${text}\n`;
  });
  return `a\n${lines.join('')}\n`;
}

/** The MAF, a block at a time. Trees and IDs become comments, and scores are left out. */
export async function* emfToMaf(source: ByteSource, task: Task = {}): AsyncGenerator<string> {
  const file = source.name;
  let rows: Row[] = [];
  let inData = false;
  let waiting = '##maf version=1\n';
  for await (const { lines, first } of textLines(source, task)) {
    for (const [index, untrimmed] of lines.entries()) {
      const [text, line] = [untrimmed.trim(), first + index];
      const kind = /^##FORMAT\s*\(?(\w+)/.exec(text)?.[1];
      if (kind && kind !== 'compara')
        throw new InputError(`it is an EMF file of the ${kind} kind, which holds no genome alignment`, {
          file,
          line,
          remedy: 'Only the compara kind converts to MAF',
        });
      if (text === '' || text.startsWith('#')) continue;
      if (text === '//') {
        yield waiting + blockOf(rows, file, task);
        [rows, inData, waiting] = [[], false, ''];
      } else if (inData) {
        const column = text.replace(/\s+/g, '').slice(0, rows.length);
        if (column.length < rows.length || /[^a-z.~-]/i.test(column))
          throw new InputError(
            `expected a letter for each of ${counted(rows.length, 'sequence')}, but found ${quoted(text)}`,
            { file, line },
          );
        for (const [at, row] of rows.entries()) row.letters.push(column[at]!);
      } else if (text === 'DATA') inData = true;
      else if (text.startsWith('SEQ')) rows.push(rowOf(text, file, line, task));
      else if (/^(TREE|ID)\s/.test(text))
        waiting += `# ${text.replace(/^\w+/, (key) => `${key.toLowerCase()}:`)}\n`;
      else if (!/^(SCORE|COMP)\s/.test(text))
        throw new InputError(`expected SEQ, TREE, ID, SCORE or DATA, but found ${quoted(text)}`, {
          file,
          line,
        });
    }
  }
  if (rows.length > 0)
    throw new InputError('its last block does not end with //', {
      file,
      remedy: 'Check whether the file was cut short',
    });
  yield waiting;
}
