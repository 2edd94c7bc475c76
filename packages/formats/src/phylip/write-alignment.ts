import type { Task } from '@egps/runtime';
import type { Alignment } from '../alignment/alignment.ts';
import { inBlocks, inTens, lettersOf, padded, warnOfRenaming, wordNames } from '../alignment/writing.ts';
import { STRICT_NAME_LENGTH } from './names.ts';

export interface PhylipStyle {
  /** Names of ten characters, as PHYLIP itself needs. Each that is shortened is warned of. */
  strict?: boolean | undefined;
  interleaved?: boolean | undefined;
}

const WIDTH = 50;

/** One that would be like another ends in a number. */
function shortened(names: readonly string[], task: Task): string[] {
  const taken = new Set(names.filter((name) => name.length <= STRICT_NAME_LENGTH));
  const written = names.map((name) => {
    if (name.length <= STRICT_NAME_LENGTH) return name;
    let short = name.slice(0, STRICT_NAME_LENGTH);
    for (let number = 2; taken.has(short); number++)
      short = `${name.slice(0, STRICT_NAME_LENGTH - 1 - String(number).length)}_${number}`;
    taken.add(short);
    return short;
  });
  warnOfRenaming(names, written, 'Strict PHYLIP has ten characters for a name', task, Infinity);
  return written;
}

export function* writePhylip(
  { names, sequences, columns }: Alignment,
  task: Task,
  { strict, interleaved }: PhylipStyle = {},
): Generator<string> {
  const words = wordNames(names, 'PHYLIP', task, /[\s():;,[\]]/g);
  const labels = strict
    ? padded(shortened(words, task), 0, STRICT_NAME_LENGTH)
    : padded(words, 2, STRICT_NAME_LENGTH);
  const indent = ' '.repeat(labels[0]!.length);
  yield ` ${names.length} ${columns}`;
  if (interleaved)
    yield* inBlocks(
      columns,
      WIDTH,
      labels.length,
      (row, from) => (from === 0 ? labels[row]! : indent) + inTens(lettersOf(sequences[row]!, from, WIDTH)),
    );
  else yield* inBlocks(columns, columns, labels.length, (row) => labels[row]! + lettersOf(sequences[row]!));
}

export function* writePaml({ names, sequences, columns }: Alignment, task: Task): Generator<string> {
  const words = wordNames(names, 'PAML', task, /[\s",:#()$=]/g);
  yield `  ${names.length}  ${columns}\n`;
  for (const [row, name] of words.entries())
    yield `${name}  \n${lettersOf(sequences[row]!).replace(/.{60}(?=.)/g, '$&\n')}\n`;
}
