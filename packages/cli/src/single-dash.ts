// The desktop eGPS writes long flags with one dash. The parser knows them with two.

const FLAGS = 'v|i1|i2|mq|sz|st|inb';

export function takesSingleDash(command: string | undefined): boolean {
  return command === 'fst' || command === 'hka';
}

/** Also makes `-v "a;b"` a flag for each file. */
export function withTwoDashes(words: readonly string[]): string[] {
  return words.flatMap((word, at) => {
    if (words[at - 1] === '-v' && word.includes(';')) {
      return word
        .split(';')
        .map((path) => path.trim())
        .filter(Boolean)
        .flatMap((path) => ['--v', path])
        .slice(1);
    }
    return new RegExp(`^-(${FLAGS})$`).test(word) ? `-${word}` : word;
  });
}

/** For help and errors. */
export function withOneDash(text: string): string {
  return text.replace(new RegExp(`(?<=^|[\\s'])-(-(?:${FLAGS}))(?=[\\s'])`, 'g'), '$1');
}
