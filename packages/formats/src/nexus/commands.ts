import { InputError } from '@egps/runtime';
import { blankComments, lineAt } from '../text/brackets.ts';

export interface Command {
  /** Both in lower case. */
  block: string;
  name: string;
  /** What follows the name, with comments blanked. */
  body: string;
  /** Where the body starts in the file. */
  offset: number;
}

/** An apostrophe inside a word opens nothing. */
const QUOTED = /(?<![^\s,(=;])'(?:[^']|'')*'/;
const WORD = /'((?:[^']|'')*)'|"([^"]*)"|[^\s,]+/;

export function commandsOf(text: string, file: string): Command[] {
  const plain = blankComments(text, file, QUOTED).replace(/#nexus/i, '      ');
  const commands: Command[] = [];
  let [block, start] = ['', 0];
  for (const { 0: mark, index } of plain.matchAll(new RegExp(`;|${QUOTED.source}`, 'g'))) {
    if (mark !== ';') continue;
    const [lead, word] = /^\s*([a-z]*)/i.exec(plain.slice(start, index))!;
    const [name, offset] = [word!.toLowerCase(), start + lead.length];
    const body = plain.slice(offset, index);
    if (name === 'begin') block = body.trim().toLowerCase();
    commands.push({ block, name, body, offset });
    start = index + 1;
  }
  const unfinished = /^\s*(matrix|u?tree)\b/i.exec(plain.slice(start));
  if (!unfinished) return commands;
  throw new InputError(`the ${unfinished[1]} command has no closing semicolon`, {
    file,
    line: lineAt(text, start + unfinished[0].length),
    remedy: 'Check whether the file was cut short',
  });
}

function unquoted([word, single, double]: RegExpExecArray): string {
  return single?.replaceAll("''", "'") ?? double ?? word;
}

export function wordsOf(body: string): string[] {
  return Array.from(body.matchAll(new RegExp(WORD, 'g')), unquoted);
}

/** A line's first word, which may be quoted, and the rest. */
export function leadingName(text: string): [name: string, rest: string] {
  const found = (/^\s*['"]/.test(text) ? WORD : /\S+/).exec(text)!;
  return [unquoted(found), text.slice(found.index + found[0].length)];
}

export function quoteWord(word: string): string {
  return /^[\w.]+$/.test(word) ? word : `'${word.replaceAll("'", "''")}'`;
}
