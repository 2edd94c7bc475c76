// The hand-written pages, and their places on the site.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { tokensOf } from './markdown.ts';
import type { MarkdownPage } from './markdown.ts';
import { filesIn, ROOT } from './paths.ts';

const OUTSIDE_DOCS: Record<string, string> = {
  'README.md': 'index.md',
  'CONTRIBUTING.md': 'contributing.md',
  'workflow/README.md': 'cluster.md',
};

export const read = (path: string): MarkdownPage => ({ path, text: readFileSync(join(ROOT, path), 'utf8') });

export function readSources(): MarkdownPage[] {
  const docs = filesIn(join(ROOT, 'docs'), '.md').map((path) => `docs/${path}`);
  return [...Object.keys(OUTSIDE_DOCS), ...docs].map(read);
}

/** They head the pages of the API. */
export const readLibraryReadmes = (): MarkdownPage[] =>
  readdirSync(join(ROOT, 'packages'))
    .filter((name) => name !== 'cli')
    .map((name) => read(`packages/${name}/README.md`));

/** Where a file of the repository is on the site. One that is no part of the manual is listed under source/. */
export function placeOf(path: string): string {
  if (path.startsWith('docs/')) return path.slice('docs/'.length);
  const [, library] = /^packages\/(\w+)\/README\.md$/.exec(path) ?? [];
  return OUTSIDE_DOCS[path] ?? (library ? `api/${library}.md` : `source/${path}.md`);
}

/** Each link into the repository: as it is written, and the path and the anchor that it means. */
export function linksOf({
  path,
  text,
}: MarkdownPage): { raw: string; label: string; href: string; target: string; anchor: string }[] {
  return [...tokensOf(text, 'link'), ...tokensOf(text, 'image')]
    .filter(({ href }) => !/^(\w+:|#)/.test(href))
    .map(({ raw, text: label, href }) => {
      const [, file, anchor] = /^([^#]*)(.*)$/.exec(href)!;
      const target = posix.join(posix.dirname(path), file!);
      if (!existsSync(join(ROOT, target))) throw new Error(`${path} links to ${href}, which does not exist.`);
      return { raw, label, href, target, anchor: anchor! };
    });
}

export const isFile = (path: string): boolean => statSync(join(ROOT, path)).isFile();

/** The page at its place on the site, with links that work there. A link to a folder becomes its text. */
export function placed(page: MarkdownPage): MarkdownPage {
  let { text } = page;
  for (const { raw, label, href, target, anchor } of linksOf(page)) {
    const link = isFile(target) ? raw.replace(`](${href}`, () => `](/${placeOf(target)}${anchor}`) : label;
    text = text.replace(raw, () => link);
  }
  return { path: placeOf(page.path), text };
}

/** A page for each file of code or settings that the manual links to. */
export function listingsFor(pages: readonly MarkdownPage[]): MarkdownPage[] {
  const targets = new Set(pages.flatMap(linksOf).map(({ target }) => target));
  return [...targets]
    .filter((path) => isFile(path) && placeOf(path).startsWith('source/'))
    .map((path) => {
      const [fence, language] = ['`'.repeat(5), posix.extname(path).slice(1) || 'text'];
      const text = `---\nsearch: false\n---\n\n# \`${posix.basename(path)}\`\n\nThis is \`${path}\` of the repository.\n\n${fence}${language}\n${read(path).text}${fence}\n`;
      return { path: placeOf(path), text };
    });
}
