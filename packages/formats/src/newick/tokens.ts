import { InputError } from '@egps/runtime';

/** By character code. An apostrophe inside a bare label, as in 5'UTR, is part of it. */
const ENDS_WORD = Uint8Array.from({ length: 128 }, (_, code) =>
  Number('(),:;[]'.includes(String.fromCharCode(code))),
);
const SPACE = /\s*/y;

/** A cursor in Newick text. */
export class NewickCursor {
  at = 0;
  readonly #text: string;
  readonly #file: string | undefined;
  #comments = '';

  constructor(text: string, file: string | undefined) {
    this.#text = text;
    this.#file = file;
  }

  /** The next character that is neither space nor comment; undefined at the end. */
  peek(): string | undefined {
    for (;;) {
      const letter = this.#text[this.at];
      if (letter === undefined) return undefined;
      if (letter === '[') this.#readComment();
      else if ((letter > ' ' && letter <= '~') || this.#match(SPACE) === '') return letter;
    }
  }

  /** The comments passed since this was last called. */
  takeComments(): string {
    const comments = this.#comments;
    this.#comments = '';
    return comments;
  }

  label(): string {
    const quote = this.peek();
    return quote === "'" || quote === '"' ? this.#quotedLabel(quote) : this.word();
  }

  /** Programs that wrap long lines break them anywhere, so a line break is no part of a word. */
  word(): string {
    this.peek();
    const [text, start] = [this.#text, this.at];
    let end = start;
    let isPlain = true;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code <= 32 || code > 126) isPlain = false;
      else if (ENDS_WORD[code]) break;
    }
    this.at = end;
    const word = text.slice(start, end);
    return isPlain ? word : word.trimEnd().replace(/\s+/g, (gap) => (gap.includes('\n') ? '' : gap));
  }

  fault(problem: string, remedy?: string, at: number = this.at): InputError {
    const before = this.#text.slice(0, at);
    const line = before.split('\n').length;
    const column = at - before.lastIndexOf('\n');
    return new InputError(`at character ${column}, ${problem}`, { file: this.#file, line, remedy });
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const [matched] = pattern.exec(this.#text)!;
    this.at += matched.length;
    return matched;
  }

  #quotedLabel(quote: string): string {
    let end = this.at;
    do {
      end = this.#text.indexOf(quote, end + 1) + 1;
      if (end === 0) throw this.fault('a quoted label is never closed');
    } while (this.#text[end] === quote);
    const label = this.#text.slice(this.at + 1, end - 1).replaceAll(quote + quote, quote);
    this.at = end;
    return label;
  }

  #readComment(): void {
    let end = this.at + 1;
    for (let depth = 1; depth > 0; end++) {
      const letter = this.#text[end];
      if (letter === undefined) throw this.fault('a comment in [ ] is never closed');
      if (letter === '[') depth++;
      else if (letter === ']') depth--;
    }
    this.#comments += this.#text.slice(this.at, end);
    this.at = end;
  }
}
