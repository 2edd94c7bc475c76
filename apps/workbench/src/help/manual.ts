// The project's docs, as a tab. They are part of the build, so they are trusted and there with no network.
import { html, render } from 'lit';
import type { TemplateResult } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { Marked } from 'marked';
import { FORMULAS } from './formulas.ts';

const SOURCES = import.meta.glob<string>(['../../../../docs/**/*.md', '!**/{architecture,development}.md'], {
  query: '?raw',
  import: 'default',
  eager: true,
});
/** By their paths within docs/, such as /methods/trees.md. */
const PAGES = new Map(Object.entries(SOURCES).map(([path, text]) => [path.replace(/^.*\/docs/, ''), text]));
const FIRST = '/workbench.md';
const markdown = new Marked(FORMULAS);

const titleOf = (page: string): string => /^# (.*)/.exec(PAGES.get(page)!)![1]!.replaceAll('`', '');
const slugOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\w\s-]/g, '')
    .trim()
    .replace(/\s/g, '-');

/** The pages of a folder are reached from its index. */
const entryOf = (page: string): string => page.replace(/^(\/.+\/).*/, '$1index.md');
const ENTRIES = [...new Set([...PAGES.keys()].map(entryOf))].sort(
  (a, b) => Number(b === FIRST) - Number(a === FIRST) || titleOf(a).localeCompare(titleOf(b)),
);

function resolve(address: string, from: string): { page: string; part: string } {
  const { pathname, hash } = new URL(address, `file://${from}`);
  return { page: pathname, part: hash.slice(1) };
}

export function manual(): HTMLElement {
  const element = Object.assign(document.createElement('div'), { className: 'manual' });
  let shown = FIRST;

  const entry = (page: string): TemplateResult =>
    html`<a href=${page} aria-current=${page === entryOf(shown) ? 'page' : 'false'}>${titleOf(page)}</a>`;

  function show({ page, part }: { page: string; part: string }): void {
    shown = page;
    render(
      html`<nav aria-label="Manual">${ENTRIES.map(entry)}</nav>
        <article tabindex="0">${unsafeHTML(markdown.parse(PAGES.get(page)!, { async: false }))}</article>`,
      element,
    );
    const article = element.querySelector('article')!;
    // What is not in this build cannot be followed.
    for (const link of article.querySelectorAll('a[href]:not([href^="https:"])'))
      if (!PAGES.has(resolve(link.getAttribute('href')!, page).page)) link.removeAttribute('href');
    for (const block of article.querySelectorAll<HTMLElement>('pre, table, .formula')) block.tabIndex = 0;
    article.scrollTop = 0;
    if (part)
      [...article.querySelectorAll('h2, h3')]
        .find(({ textContent }) => slugOf(textContent) === part)
        ?.scrollIntoView();
  }

  element.addEventListener('click', (event) => {
    const address = (event.target as Element).closest('a')?.getAttribute('href');
    if (!address) return;
    event.preventDefault();
    if (address.startsWith('https:')) open(address, '_blank', 'noopener');
    else show(resolve(address, shown));
  });
  show({ page: FIRST, part: '' });
  return element;
}
