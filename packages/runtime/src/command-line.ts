import type { Analysis } from './analysis.ts';
import { optionWords, resolveOptions } from './options.ts';

interface Named {
  name: string;
  source?: { name: string };
}

/** Quotes for a POSIX shell, in which nothing inside single quotes is special. */
function shellWord(text: string): string {
  return /^[\w./:,+@-][\w./:,+@=-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** A file called `-x` must not be taken for a flag. */
function pathWord(name: string): string {
  return name.startsWith('-') ? `./${name}` : name;
}

/** The `egps` line that gives the same result, when run in the folder of the files. */
export function commandLine(analysis: Analysis, inputs: object, options: object): string {
  const words = ['egps', analysis.name];
  for (const [key, { flag }] of Object.entries(analysis.inputs)) {
    const given = (inputs as Record<string, Named | Named[] | undefined>)[key];
    for (const { name, source } of [given ?? []].flat()) {
      if (flag) words.push(`--${flag}`);
      words.push(source ? `${name}=${source.name}` : pathWord(name));
    }
  }
  for (const [key, value] of Object.entries(resolveOptions(analysis.options, options))) {
    words.push(...optionWords(key, analysis.options[key]!, value));
  }
  return words.map(shellWord).join(' ');
}
