// A title above data that start with a mark of their own.
import type { Task } from '@egps/runtime';

export const MOST_TITLE_LINES = 5;

/** Words, and not what is left of a sequence without its header, or of a tree without its start. */
export function mayBeTitle(line: string): boolean {
  return /\p{L}/u.test(line) && line.length <= 300 && !/^[^(]*\)|\S\t+\S/.test(line);
}

/** A title of letters alone is told from a sequence by its words. */
export function mayBeSequence(line: string): boolean {
  return /^[a-z?*.~-]+$|^[acgtun\d\s-]+$|^[\d\s]*([a-z-]{10,}\s+)+[a-z*-]+$/i.test(line.trim());
}

/** How many lines lie above the first that `begins` the data, if they are a short title, and comments. Else 0. */
export function titleLength(lines: readonly string[], begins: (line: string) => boolean): number {
  let titles = 0;
  for (const [at, line] of lines.entries()) {
    if (begins(line)) return titles > 0 ? at : 0;
    if (/^\s*#|^[\s,;"]*$/.test(line)) continue;
    if (!mayBeTitle(line) || ++titles > MOST_TITLE_LINES) break;
  }
  return 0;
}

export function titleWarning(file: string, line: number): string {
  return `${file}: what stands above line ${line} was taken for a title.`;
}

/** The title becomes blank lines, so that the others keep their numbers. */
export function withoutTitle(text: string, begins: RegExp, file: string, task: Task): string {
  const lines = text.split('\n', 50);
  const length = titleLength(lines, (line) => begins.test(line));
  if (length === 0) return text;
  task.onWarning?.(titleWarning(file, length + 1));
  return '\n'.repeat(length) + text.slice(lines.slice(0, length).join('\n').length + 1);
}
