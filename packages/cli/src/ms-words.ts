// ms has flags of its own, and negative numbers, which the parser would misread.

const WITH_VALUE = /^(-o|--(output|threads|seed|to|command))$/;

/** Gathers the words that are not the command's own as the value of `--command`. */
export function withMsWordsGathered([name, ...words]: readonly string[]): string[] {
  const isOwn = (word: string, at: number): boolean =>
    /^(--|-[oh]$)/.test(word) || WITH_VALUE.test(words[at - 1] ?? '');
  const others = words.filter((word, at) => !isOwn(word, at));
  return [name!, ...words.filter(isOwn), ...(others.length > 0 ? [`--command=${others.join(' ')}`] : [])];
}
