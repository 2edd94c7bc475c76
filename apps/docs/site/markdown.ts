import { marked } from 'marked';
import type { Token } from 'marked';

/** Its `path` is from the top of the repository, or of the site. */
export interface MarkdownPage {
  path: string;
  text: string;
}

export function tokensOf<Type extends Token['type']>(
  text: string,
  type: Type,
): Extract<Token, { type: Type }>[] {
  const found: Token[] = [];
  void marked.walkTokens(marked.lexer(text), (token) => {
    if (token.type === type) found.push(token);
  });
  return found as Extract<Token, { type: Type }>[];
}

export const titleOf = ({ text }: MarkdownPage): string => /^# (.*)/m.exec(text)![1]!.replaceAll('`', '');

/** As GitHub makes it, so that one link works there and on the site. */
export const slugOf = (heading: string): string =>
  heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\s_-]/gu, '')
    .replace(/\s/g, '-');

export const escaped = (plain: string): string => plain.replace(/[\\`*_<>[\]{}$]/g, '\\$&');

export const code = (text: string | undefined): string => (text ? `\`${text}\`` : '');

/** A table under its heading, or nothing if it has no rows. */
export function section(title: string, columns: readonly string[], rows: readonly string[][]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replace(/\s+/g, ' ').replaceAll('|', '\\|')).join(' | ')} |\n`;
  return rows.length > 0
    ? `## ${title}\n\n${[columns, columns.map(() => '---'), ...rows].map(line).join('')}\n`
    : '';
}
