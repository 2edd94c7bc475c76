import { titleOf, tokensOf } from '../markdown.ts';
import type { MarkdownPage } from '../markdown.ts';
import { placeOf } from '../sources.ts';

/** A paragraph that links to the pages with an example of something. */
export function usedIn(sources: readonly MarkdownPage[], use: RegExp): string {
  const links = sources
    .filter(
      ({ path, text }) =>
        path.startsWith('docs/') && tokensOf(text, 'code').some((block) => use.test(block.text)),
    )
    .map((page) => `[${titleOf(page)}](/${placeOf(page.path)})`);
  return links.length > 0 ? `Examples: ${links.join(' · ')}\n\n` : '';
}
