// A page for each element, from the custom-elements manifest.
import { code, section } from '../markdown.ts';
import type { MarkdownPage } from '../markdown.ts';
import { read } from '../sources.ts';
import { usedIn } from './used-in.ts';

interface Entry {
  name: string;
  description?: string;
  type?: { text: string };
  default?: string;
}

interface Member extends Entry {
  kind: 'field' | 'method';
  readonly?: boolean;
  parameters?: (Entry & { optional?: boolean })[];
  return?: Pick<Entry, 'type'>;
}

interface Declaration extends Entry {
  tagName: string;
  attributes?: Entry[];
  members?: Member[];
  events?: Entry[];
  cssParts?: Entry[];
  cssProperties?: Entry[];
}

interface Module {
  description: string;
  declarations: [Declaration];
}

function signatureOf({ name, parameters = [], return: result }: Member): string {
  const list = parameters.map((own) => `${own.name}${own.optional ? '?' : ''}: ${own.type?.text}`);
  return `${name}(${list.join(', ')}): ${result?.type?.text ?? 'void'}`;
}

function tablesOf({ attributes, members = [], events, cssParts, cssProperties }: Declaration): string {
  const table = <Row extends Entry>(
    title: string,
    entries: readonly Row[] | undefined,
    columns: Record<string, (entry: Row) => string | undefined>,
  ): string =>
    section(
      title,
      [...Object.keys(columns), 'meaning'],
      (entries ?? []).map((entry) => [
        ...Object.values(columns).map((cellOf) => code(cellOf(entry))),
        `${entry.description ?? ''} ${entry.default ? `Default: ${code(entry.default)}.` : ''}`,
      ]),
    );
  const name = (entry: Entry): string => entry.name;
  const type = (entry: Entry): string | undefined => entry.type?.text;
  const fields = members.filter(({ kind }) => kind === 'field');
  return [
    table('Attributes', attributes, { name, type }),
    table(
      'Properties',
      fields.filter(({ readonly }) => !readonly),
      { name, type },
    ),
    table(
      'Read-only properties',
      fields.filter(({ readonly }) => readonly),
      { name, type },
    ),
    table(
      'Methods',
      members.filter(({ kind }) => kind === 'method'),
      { method: signatureOf },
    ),
    table('Events', events, { name, detail: (entry) => type(entry)?.replace(/^CustomEvent<(.*)>$/s, '$1') }),
    table('Parts', cssParts, { name }),
    table('Properties of style', cssProperties, { name }),
  ].join('');
}

export function elementPages(sources: readonly MarkdownPage[]): MarkdownPage[] {
  const { modules } = JSON.parse(read('packages/elements/dist/custom-elements.json').text) as {
    modules: Module[];
  };
  const rows = modules.map(({ declarations: [{ tagName, description = '' }] }) => [
    `[\`<${tagName}>\`](${tagName}.md)`,
    description.split(/(?<=\.)\s/)[0]!,
  ]);
  return [
    {
      path: 'tags/index.md',
      text: `# Element reference\n\nThese pages are made from \`@egps/elements/custom-elements.json\`. [Elements](/elements.md) says what all of them share, and [Embedding](/embedding.md) how to load them.\n\n${section('Tags', ['element', 'what it does'], rows)}`,
    },
    ...modules.map(({ description, declarations: [element] }) => ({
      path: `tags/${element.tagName}.md`,
      text: `# \`<${element.tagName}>\`\n\n${element.description}\n\n${description}\n\n${usedIn(sources, new RegExp(`<${element.tagName}[\\s>]`))}${tablesOf(element)}`,
    })),
  ];
}
