import type { Task } from '@egps/runtime';
import type { Alignment } from '../alignment/alignment.ts';
import { lettersOf, wordNames } from '../alignment/writing.ts';
import { rowStart } from '../phylip/distance-matrix.ts';
import type { DistanceMatrix } from '../phylip/distance-matrix.ts';
import { formatNumber } from '../table/number.ts';

const FORBIDDEN = /[\s[\]#!;"]/g;

export function* writeMegaAlignment(
  { names, sequences, columns, alphabet }: Alignment,
  task: Task,
): Generator<string> {
  const words = wordNames(names, 'MEGA', task, FORBIDDEN);
  yield `#mega\n!Title alignment;\n!Format DataType=${alphabet === 'protein' ? 'Protein' : 'DNA'} NTaxa=${names.length} NSites=${columns} Indel=- Missing=?;\n`;
  // No line may start with !, which marks a frameshift here but a command there.
  for (const [row, name] of words.entries())
    yield `\n#${name} ${lettersOf(sequences[row]!).replace(/.{60}!*(?=[^!])/g, '$&\n')}\n`;
}

export function* writeMegaDistances({ names, values }: DistanceMatrix, task: Task): Generator<string> {
  const words = wordNames(names, 'MEGA', task, FORBIDDEN);
  yield `#mega\n!Title distances;\n!Format DataType=Distance DataFormat=LowerLeft NTaxa=${names.length};\n\n${words.map((name) => `#${name}\n`).join('')}`;
  for (let row = 0; row < names.length; row++) {
    yield `${Array.from(values.subarray(rowStart(row), rowStart(row + 1)), (value) => (Number.isNaN(value) ? '?' : formatNumber(value))).join(' ')}\n`;
  }
}
