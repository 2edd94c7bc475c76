import type { DefaultTheme } from 'vitepress';
import { titleOf } from './markdown.ts';
import type { MarkdownPage } from './markdown.ts';
import { linksOf, placeOf, read } from './sources.ts';

type Item = DefaultTheme.SidebarItem;

const itemOf = (text: string, path: string): Item => ({
  text: text.replaceAll('<', '&lt;'),
  link: `/${path.replace(/(index)?\.md$/, '')}`,
});

/** The pages that the first column of a table links to. A folder's index brings its own. */
function listedIn({ path, text }: MarkdownPage): Item[] {
  const cells = text.match(/^\| \[.*?\)/gm) ?? [];
  return linksOf({ path, text: cells.join('\n') }).map(({ label, target }) => ({
    ...itemOf(label, placeOf(target)),
    ...(target.endsWith('/index.md') && { collapsed: true, items: listedIn(read(target)) }),
  }));
}

const addressesIn = (items: readonly Item[]): (string | undefined)[] =>
  items.flatMap(({ link, items: below = [] }) => [link, ...addressesIn(below)]);

/** The README's tables of pages, and then the generated references, each of which starts with its index. */
export function sidebarOf(sources: readonly MarkdownPage[], references: readonly MarkdownPage[][]): Item[] {
  const [, ...parts] = read('README.md').text.split(/^### /m);
  const sidebar: Item[] = [
    ...parts.map((text) => ({ text: text.split('\n')[0], items: listedIn({ path: 'README.md', text }) })),
    {
      text: 'Reference',
      items: references.map(([index, ...pages]) => ({
        ...itemOf(titleOf(index!), index!.path),
        collapsed: true,
        items: pages.map((page) => itemOf(titleOf(page), page.path)),
      })),
    },
  ];
  const listed = new Set(['/', ...addressesIn(sidebar)]);
  const lost = sources.find(({ path }) => !listed.has(itemOf('', placeOf(path)).link));
  if (lost) throw new Error(`${lost.path} needs a row in the README, or in the index.md of its folder.`);
  return sidebar;
}
