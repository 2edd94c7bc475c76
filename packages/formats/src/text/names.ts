// The names of samples, rows, tips and sets.

export function repeatedNames(names: readonly string[]): string[] {
  const seen = new Set<string>();
  return [...new Set(names.filter((name) => seen.size === seen.add(name).size))];
}

/** One name, however it was typed: Newick writes a space as an underscore. */
export function nameKey(name: string): string {
  return /^[!-^`-~]*$/.test(name) ? name : name.normalize('NFC').replace(/[\s_]+/g, '_');
}

/** Each made unlike those before it. */
export function distinct(titles: readonly string[]): string[] {
  const taken = new Set<string>();
  for (const [at, given] of titles.entries()) {
    const title = given || `Column ${at + 1}`;
    let [unique, copy] = [title, 1];
    while (taken.has(unique)) unique = `${title} (${++copy})`;
    taken.add(unique);
  }
  return [...taken];
}

const MONTH = '(jan|feb|mar|mär|apr|may|jun|jul|aug|sep|sept|oct|okt|nov|dec|dez)';

/** What a spreadsheet makes of a gene such as SEPT2. */
export const DATE = new RegExp(
  `^(\\d{1,2}[-. ]+${MONTH}(-\\d+)?|${MONTH}-\\d\\d|\\d{4}-\\d\\d-\\d\\d|\\d\\d?/\\d\\d?/\\d{2,4})$`,
  'i',
);
