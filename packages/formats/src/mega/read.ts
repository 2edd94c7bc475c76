import { InputError } from '@egps/runtime';
import { counted, quoted } from '@egps/runtime/internal';
import { firstWord, numberedLines } from '../alignment/rows.ts';
import type { TextRow, TextRows } from '../alignment/rows.ts';
import { rowStart } from '../phylip/distance-matrix.ts';
import type { DistanceMatrix } from '../phylip/distance-matrix.ts';
import { distanceIn, LOWER, UPPER } from '../phylip/read-distances.ts';
import { blankComments } from '../text/brackets.ts';

type Lines = ReturnType<typeof numberedLines>;
type Setting = (key: string) => string | undefined;

function requireCount(setting: Setting, key: string, found: number, file: string): void {
  const declared = Number(setting(key) ?? found);
  if (declared !== found)
    throw new InputError(
      `its Format promises ${declared} ${key.includes('Sites') ? 'sites' : 'taxa'}, but it has ${found}`,
      { file },
    );
}

function sequencesIn(lines: Lines, setting: Setting, file: string): TextRows {
  const byName = new Map<string, TextRow>();
  let row: TextRow | undefined;
  for (const { text, line } of lines) {
    const [word, rest] = firstWord(text);
    if (word.startsWith('#')) {
      row = byName.get(word) ?? { name: word.slice(1), line, letters: '' };
      byName.set(word, row);
    }
    // Old files have a title and free text before the first name, and comments in quotes.
    if (row) row.letters += (word.startsWith('#') ? rest : text).replace(/"[^"]*"|\s+/g, '');
  }
  const rows = [...byName.values()];
  requireCount(setting, 'NTaxa|NSeqs', rows.length, file);
  if (rows[0]) requireCount(setting, 'NSites', rows[0].letters.length, file);
  const type = setting('DataType');
  const alphabet = type === undefined ? undefined : /^(protein|amino)/i.test(type) ? 'protein' : 'nucleotide';
  return {
    rows,
    alphabet,
    signs: {
      gaps: setting('Indel'),
      missing: setting('Missing'),
      match: setting('Identical|MatchChar') ?? '.',
    },
  };
}

function distancesIn(lines: Lines, setting: Setting, file: string): DistanceMatrix {
  const names: string[] = [];
  const numbers: number[] = [];
  for (const { text, line } of lines) {
    if (/^\s*#/.test(text)) names.push(text.trim().slice(1));
    else if (names.length > 0) {
      for (const word of text.match(/\S+/g) ?? []) {
        const value = word === setting('Missing') ? NaN : distanceIn(word);
        if (value === undefined) throw new InputError(`${quoted(word)} is no number`, { file, line });
        numbers.push(value);
      }
    }
  }
  requireCount(setting, 'NTaxa|NSeqs', names.length, file);
  const needed = rowStart(names.length);
  if (numbers.length !== needed) {
    throw new InputError(
      `${counted(names.length, 'taxon', 'taxa')} need ${needed} distances, but it has ${numbers.length}`,
      { file },
    );
  }
  const values = new Float64Array(needed);
  const shape = /upper/i.test(setting('DataFormat') ?? '') ? UPPER : LOWER;
  for (let row = 0, next = 0; row < names.length; row++) {
    const [from, to] = shape(row, names.length);
    for (let column = from; column < to; column++)
      values[rowStart(Math.max(row, column)) + Math.min(row, column)] = numbers[next++]!;
  }
  return { names, values };
}

/** A MEGA file holds sequences or distances. */
export function parseMega(text: string, file: string): TextRows | DistanceMatrix {
  let format = '';
  const body = blankComments(text, file)
    .replace(/#mega/i, '')
    .replace(/^[ \t]*![A-Za-z][^;]*;/gm, (command) => {
      if (/^\s*!format/i.test(command)) format += command;
      return command.replace(/[^\n]+/g, '');
    });
  const setting: Setting = (key) => new RegExp(`\\b(?:${key})\\s*=\\s*([^\\s;]+)`, 'i').exec(format)?.[1];
  return (/^dist/i.test(setting('DataType') ?? '') ? distancesIn : sequencesIn)(
    numberedLines(body),
    setting,
    file,
  );
}
