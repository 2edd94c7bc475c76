import type { CellRange } from '@egps/figures';
import type { Alignment } from '@egps/formats';
import { IUPAC_CODES } from '@egps/formats/internal';
import type { Task } from '@egps/runtime';
import { createCheckpoint } from '@egps/runtime/internal';

/** A motif runs on over gaps. An ambiguity code, or X in a protein, matches what it stands for. */
function motifPattern(motif: string, { alphabet }: Alignment): RegExp | undefined {
  const letters = motif.toUpperCase().replace(/[\s-]/g, '');
  if (!(alphabet === 'protein' ? /^[A-Z*]+$/ : /^[ACGTUMRSVWYHKDBN]+$/).test(letters)) return undefined;
  const matching = (letter: string): string => {
    if (alphabet === 'protein') return letter === 'X' ? '[A-Z]' : `[${letter}]`;
    const set = IUPAC_CODES.lastIndexOf(letter.replace('U', 'T'));
    return `[${letter}${['A', 'C', 'G', 'TU'].filter((_, bit) => set & (1 << bit)).join('')}]`;
  };
  return new RegExp(Array.from(letters, matching).join('-*'), 'g');
}

/** The next name or motif after the selection, going round; a row's name comes before its letters. */
export async function findNext(
  alignment: Alignment,
  text: string,
  after: CellRange | null,
  task: Task,
): Promise<CellRange | undefined> {
  const { names, sequences, columns } = alignment;
  const [pattern, part, checkpoint] = [
    motifPattern(text, alignment),
    text.trim().toLowerCase(),
    createCheckpoint(task),
  ];
  const isWholeRow = after?.columns[0] === 0 && after.columns[1] === columns - 1;
  for (let step = 0; step <= names.length; step++) {
    const row = ((after?.rows[0] ?? 0) + step) % names.length;
    const isResumed = step === 0 && after !== null;
    if (!isResumed && names[row]!.toLowerCase().includes(part))
      return { rows: [row, row], columns: [0, columns - 1] };
    if (!pattern) continue;
    pattern.lastIndex = isResumed && !isWholeRow ? after.columns[0] + 1 : 0;
    const found = pattern.exec(new TextDecoder().decode(sequences[row]));
    if (found) return { rows: [row, row], columns: [found.index, found.index + found[0].length - 1] };
    await checkpoint();
  }
  return undefined;
}
