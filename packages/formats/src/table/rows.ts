export interface Row {
  line: number;
  /** Trimmed and unquoted, without empty cells at the end. */
  cells: string[];
}

const DELIMITERS = ['\t', ';', ',', '|'];
const INVISIBLE = /[\u200b-\u200d\u2060\ufeff]/g;
/** With no delimiter, runs of spaces separate cells. */
export function splitCells(text: string, delimiter: string | undefined): string[] {
  const between = delimiter === undefined ? '\\s' : delimiter === '|' ? '\\|' : delimiter;
  const cell = new RegExp(` *(?:"((?:[^"]|"")*)" *?(?=${between}|$)|([^${between}]*))(?:${between}|$)`, 'gy');
  const cells = [...text.matchAll(cell)].map(([, inQuotes, bare]) =>
    (inQuotes?.replaceAll('""', '"') ?? bare!).trim(),
  );
  while (cells.at(-1) === '') cells.pop();
  return cells;
}

/** A comment, unless it is a header such as PLINK's `#IID`, or Excel's `sep=;`. */
function isAside(text: string): boolean {
  if (/^"?sep=.?"?\s*$/.test(text)) return true;
  return text.startsWith('#') && !/^#\s*(sample|[fi]?id|name)\w*([\t,;]|$| +\w+\s*$|\s+IID)/i.test(text);
}

/** A line break inside a quoted cell, as a spreadsheet writes one, becomes a space. */
function logicalLines(text: string): { content: string; line: number }[] {
  const joined = text
    .replace(/\r*\n|\r/g, '\n')
    .replace(/(?<=^|[\t;,])"[^"]*(?:""[^"]*)*"(?=[\t;,]|$)/gm, (cell) => cell.replaceAll('\n', '\r'));
  let inCells = 0;
  return joined.split('\n').map((content, index) => {
    const [parts, line] = [content.split('\r'), index + 1 + inCells];
    inCells += parts.length - 1;
    return { content: parts.join(' '), line };
  });
}

/**
 * The rows of a small table as people type or export it: separated by tabs, semicolons, commas
 * or bars, whichever most lines have, and else by spaces if `spaces` allows.
 */
export function splitRows(text: string, { spaces }: { spaces: boolean }): Row[] {
  const lines = logicalLines(
    text.replace(INVISIBLE, '').replaceAll('\u00a0', ' ').replace('\u001a', ''),
  ).filter(({ content }) => /[^\s,;"]/.test(content) && !isAside(content.trim()));
  const isInMost = (delimiter: string): boolean =>
    2 * lines.filter(({ content }) => content.trim().includes(delimiter)).length > lines.length;
  // A bar is common inside names, so a list never splits at one.
  const delimiter =
    DELIMITERS.filter((mark) => spaces || mark !== '|').find(isInMost) ?? (spaces ? undefined : '\t');
  const rows = lines.map(({ content, line }) => {
    const cells = splitCells(content, delimiter);
    // A line typed into a tab-separated file often has spaces instead.
    const retyped = spaces && cells.length === 1 && delimiter === '\t' && /^\S+ +\S+$/.test(cells[0]!);
    return { line, cells: retyped ? splitCells(content, undefined) : cells };
  });
  const margin = rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  return rows.map(({ line, cells }) => ({ line, cells: cells.slice(margin) }));
}
