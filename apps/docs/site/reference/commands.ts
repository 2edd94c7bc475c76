// A page for each subcommand, from its --help.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { code, escaped, section } from '../markdown.ts';
import type { MarkdownPage } from '../markdown.ts';
import { EGPS } from '../paths.ts';
import { usedIn } from './used-in.ts';

interface Help {
  usage: string;
  summary: string;
  groups: { title: string; entries: [term: string, meaning: string][] }[];
}

async function helpOf(...words: string[]): Promise<Help> {
  const env = { ...process.env, NO_COLOR: '1' };
  const { stdout } = await promisify(execFile)(process.execPath, [EGPS, ...words, '--help'], { env });
  const [usage, summary, ...paragraphs] = stdout.split('\n\n');
  const groups = paragraphs
    .map((paragraph) =>
      paragraph
        .trim()
        .replace(/\n {3,}/g, ' ')
        .split('\n'),
    )
    .filter(([title]) => title!.endsWith(':') && title !== 'Example:')
    .map(([title, ...lines]) => ({
      title: title!.slice(0, -1),
      entries: lines.map((line): [string, string] => {
        const [, term, meaning] = /^ {2}(\S.*?) {2,}(\S.*)$/.exec(line) ?? [];
        if (!term)
          throw new Error(`The help of "egps ${words.join(' ')}" has a line with no meaning: ${line}`);
        return [term, meaning!];
      }),
    }));
  return { usage: usage!.replace('Usage: ', ''), summary: summary!.replaceAll('\n', ' '), groups };
}

export async function commandPages(sources: readonly MarkdownPage[]): Promise<MarkdownPage[]> {
  const commands = (await helpOf()).groups
    .find(({ title }) => title === 'Commands')!
    .entries.map(([term, summary]) => ({ name: term.split(' ')[0]!, summary }))
    .filter(({ name }) => name !== 'help');
  const rows = commands.map(({ name, summary }) => [`[\`${name}\`](${name}-command.md)`, escaped(summary)]);
  const pages = [
    {
      path: 'commands/index.md',
      text: `# Commands\n\nThese pages are made from \`egps COMMAND --help\`. [The command](/command.md) says what all subcommands share.\n\n${section('Subcommands', ['command', 'gives'], rows)}`,
    },
  ];
  for (const { name } of commands) {
    const { usage, summary, groups } = await helpOf(name);
    const tables = groups.map(({ title, entries }) =>
      section(
        title,
        [title === 'Arguments' ? 'argument' : 'flag', 'meaning'],
        entries.map(([term, meaning]) => [code(term), escaped(meaning)]),
      ),
    );
    pages.push({
      // Without the suffix, the page of `egps index` would be the folder's index.
      path: `commands/${name}-command.md`,
      text: `# egps ${name}\n\n${escaped(summary)}.\n\n\`\`\`text\n${usage}\n\`\`\`\n\n${usedIn(sources, new RegExp(`egps ${name}\\b`))}${tables.join('')}`,
    });
  }
  return pages;
}
