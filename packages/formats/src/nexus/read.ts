import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, createCheckpoint, grouped, quoted } from '@egps/runtime/internal';
import { codeForBases } from '../alignment/iupac.ts';
import { numberedLines } from '../alignment/rows.ts';
import type { TextRow, TextRows } from '../alignment/rows.ts';
import { readTreeAt } from '../newick/read.ts';
import { isTip } from '../newick/tree.ts';
import type { Tree } from '../newick/tree.ts';
import { lineAt } from '../text/brackets.ts';
import { leadingName, wordsOf } from './commands.ts';
import type { Command } from './commands.ts';

const isCharacters = ({ block }: Command): boolean => block === 'data' || block === 'characters';

/** Each `{AG}` or `(AG)` becomes one letter. */
function sitesIn(text: string, isProtein: boolean): string {
  return text
    .replace(/\s+/g, '')
    .replace(/[{(]([^})]*)[})]/g, (_, states: string) => (isProtein ? 'X' : codeForBases(states)));
}

/** The first matrix of characters; undefined if there is none. */
export function nexusRows(
  text: string,
  commands: readonly Command[],
  file: string,
  task: Task,
): TextRows | undefined {
  const [matrix, another] = commands.filter((command) => isCharacters(command) && command.name === 'matrix');
  if (!matrix) return undefined;
  if (another) task.onWarning?.(`${file} has more matrices; the first is used.`);
  const settings = commands.filter(
    (command) =>
      command.offset < matrix.offset &&
      (isCharacters(command) || command.block === 'taxa') &&
      ['format', 'dimensions'].includes(command.name),
  );
  const described = settings.map(({ body }) => body).join(' ');
  const setting = (key: string): string | undefined =>
    [...described.matchAll(new RegExp(`\\b${key}\\s*=\\s*['"]?([^\\s'"]+)`, 'gi'))].at(-1)?.[1];
  const type = setting('datatype')?.toLowerCase();
  const line = lineAt(text, matrix.offset);
  if (
    (type && !['dna', 'rna', 'nucleotide', 'protein'].includes(type)) ||
    /\b(transpose|nolabels)\b/i.test(described)
  ) {
    throw new InputError('the matrix is not of DNA, RNA or protein with a named row for each taxon', {
      file,
      line,
    });
  }
  const [count, columns] = [Number(setting('ntax')), Number(setting('nchar'))];
  const isInterleaved = /\binterleave\b(?!\s*=\s*no)/i.test(described);
  const byName = new Map<string, TextRow>();
  let row: TextRow | undefined;
  for (const { text: own, line: ownLine } of numberedLines(matrix.body, line)) {
    if (own === '') continue;
    let rest = own;
    if (!row || isInterleaved || !(row.letters.length < columns)) {
      const [name, after] = leadingName(own);
      row = byName.get(name) ?? { name, line: ownLine, letters: '' };
      byName.set(name, row);
      rest = after;
    }
    row.letters += sitesIn(rest, type === 'protein');
  }
  const rows = [...byName.values()];
  const odd = rows.find(({ letters }) => columns >= 0 && letters.length !== columns);
  if (odd)
    throw new InputError(
      `NCHAR is ${grouped(columns)}, but ${quoted(odd.name)} has ${counted(odd.letters.length, 'site')}`,
      { file, line: odd.line },
    );
  if (count >= 0 && rows.length !== count)
    throw new InputError(`NTAX is ${count}, but the matrix has ${counted(rows.length, 'row')}`, {
      file,
      line,
    });
  const alphabet = type === undefined ? undefined : type === 'protein' ? 'protein' : 'nucleotide';
  return {
    rows,
    alphabet,
    signs: { gaps: setting('gap'), missing: setting('missing'), match: setting('matchchar') },
  };
}

export async function nexusTrees(
  text: string,
  commands: readonly Command[],
  file: string,
  task: Task,
): Promise<Tree[]> {
  const checkpoint = createCheckpoint(task);
  const trees: Tree[] = [];
  let names = new Map<string, string>();
  for (const { block, name, body, offset } of commands) {
    const taxa = name === 'taxlabels' ? wordsOf(body) : [];
    // With no table, a tip may be the number of a taxon.
    if (taxa.length > 0 && !taxa.some((taxon) => /^\d+$/.test(taxon)))
      names = new Map(taxa.map((taxon, at) => [String(at + 1), taxon]));
    if (block !== 'trees') continue;
    if (name === 'translate') {
      const words = wordsOf(body);
      if (words.length % 2 > 0)
        throw new InputError('the translate table is not pairs of a key and a name', {
          file,
          line: lineAt(text, offset),
          remedy: 'Quote names that have spaces',
        });
      names = new Map(words.flatMap((word, at) => (at % 2 > 0 ? [[words[at - 1]!, word] as const] : [])));
    }
    if (name !== 'tree' && name !== 'utree') continue;
    const [lead] = /^(?:'(?:[^']|'')*'|[^=])*=/.exec(body) ?? [];
    if (!lead) throw new InputError('the tree command has no =', { file, line: lineAt(text, offset) });
    const tree = await readTreeAt(text, offset + lead.length, names, file, checkpoint);
    tree.labels = tree.labels.map((label, node) => (isTip(tree, node) ? (names.get(label) ?? label) : label));
    trees.push({ ...tree, name: wordsOf(lead.slice(0, -1).replace(/^\s*\*/, '')).join(' ') });
  }
  return trees;
}
