import { InputError } from '@egps/runtime';

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** The offset after the comment that opens at `start`. Comments in brackets may nest. */
function commentEnd(text: string, start: number, file: string): number {
  const bracket = /[[\]]/g;
  bracket.lastIndex = start;
  for (let depth = 0, found = bracket.exec(text); found; found = bracket.exec(text)) {
    depth += found[0] === '[' ? 1 : -1;
    if (depth === 0) return bracket.lastIndex;
  }
  throw new InputError('a comment in [ ] is never closed', { file, line: lineAt(text, start) });
}

/** Comments become spaces, so that offsets and lines stay. `quoted` matches what is passed over whole. */
export function blankComments(text: string, file: string, quoted?: RegExp): string {
  const mark = new RegExp(quoted ? `\\[|${quoted.source}` : '\\[', 'g');
  const pieces: string[] = [];
  let done = 0;
  for (let found = mark.exec(text); found; found = mark.exec(text)) {
    if (found[0] !== '[') continue;
    mark.lastIndex = commentEnd(text, found.index, file);
    pieces.push(
      text.slice(done, found.index),
      text.slice(found.index, mark.lastIndex).replace(/[^\n]+/g, (run) => ' '.repeat(run.length)),
    );
    done = mark.lastIndex;
  }
  return pieces.join('') + text.slice(done);
}
