// The project's docs, as a tab. They are part of the build, so they are trusted and there with no network.
import { html, render } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { marked } from 'marked';

const SOURCES = import.meta.glob<string>(['../../../../docs/*.md', '!**/{architecture,development}.md'], {
  query: '?raw',
  import: 'default',
  eager: true,
});
const PAGES = new Map(Object.entries(SOURCES).map(([path, text]) => [path.replace(/^.*\//, ''), text]));
const FIRST = 'workbench.md';

const titleOf = (text: string): string => /^# (.*)/.exec(text)![1]!.replaceAll('`', '');
const slugOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\w\s-]/g, '')
    .trim()
    .replace(/\s/g, '-');

export function manual(): HTMLElement {
  const element = Object.assign(document.createElement('div'), { className: 'manual' });
  const pages = [...PAGES].sort(
    ([a, first], [b, second]) =>
      Number(b === FIRST) - Number(a === FIRST) || titleOf(first).localeCompare(titleOf(second)),
  );

  function show(page: string, part: string = ''): void {
    const links = pages.map(
      ([name, text]) =>
        html`<a href=${name} aria-current=${name === page ? 'page' : 'false'}>${titleOf(text)}</a>`,
    );
    render(
      html`<nav aria-label="Manual">${links}</nav>
        <article tabindex="0">${unsafeHTML(marked.parse(PAGES.get(page)!, { async: false }))}</article>`,
      element,
    );
    const article = element.querySelector('article')!;
    // What is not in this build cannot be followed.
    for (const link of article.querySelectorAll('a'))
      if (
        !/^(https:|#)/.test(link.getAttribute('href')!) &&
        !PAGES.has(link.getAttribute('href')!.replace(/#.*/, ''))
      )
        link.removeAttribute('href');
    for (const block of article.querySelectorAll<HTMLElement>('pre, table')) block.tabIndex = 0;
    article.scrollTop = 0;
    if (part)
      [...article.querySelectorAll('h2, h3')]
        .find(({ textContent }) => slugOf(textContent) === part)
        ?.scrollIntoView();
    element.dataset['page'] = page;
  }

  element.addEventListener('click', (event) => {
    const address = (event.target as Element).closest('a')?.getAttribute('href');
    if (!address) return;
    event.preventDefault();
    const [page, part] = address.split('#');
    if (address.startsWith('https:')) open(address, '_blank', 'noopener');
    else show(page || element.dataset['page']!, part);
  });
  show(FIRST);
  return element;
}
