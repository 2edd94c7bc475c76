// Text on a grid of equal cells, as in a terminal. Indexes are code units, and columns count from 0.

const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;
/** A character with the marks that sit on it, or emoji that are joined. */
const CLUSTER = /\p{RI}{2}|\p{Cc}|[^](?:[\p{M}\p{Emoji_Modifier}]|\u200d\p{Extended_Pictographic}){0,16}/uy;
/** How far back from the edge a row may break at a space. */
const LONGEST_WORD = 24;

/** Calls `visit` with each cluster, its column and its cells, until it returns true. Gives the columns that were passed. */
function walk(
  text: string,
  tabSize: number,
  visit: (start: number, end: number, column: number, cells: number) => boolean | void,
  from: number = 0,
): number {
  let column = 0;
  for (let start = from; start < text.length;) {
    const code = text.charCodeAt(start);
    let end = start + 1;
    let cells = code === 9 ? tabSize - (column % tabSize) : 1;
    if (code >= 0x300 || text.charCodeAt(end) >= 0x300) {
      CLUSTER.lastIndex = start;
      const [cluster] = CLUSTER.exec(text)!;
      end = start + cluster.length;
      if (WIDE.test(cluster)) cells = 2;
    }
    if (visit(start, end, column, cells)) break;
    column += cells;
    start = end;
  }
  return column;
}

export function columnAt(text: string, index: number, tabSize: number): number {
  return walk(text, tabSize, (start) => start >= index);
}

/** The start of the cluster that is nearest to a column, which need not be whole. */
export function indexAt(text: string, wanted: number, tabSize: number): number {
  let index = 0;
  walk(text, tabSize, (_, end, column, cells) => {
    if (wanted < column + cells / 2) return true;
    index = end;
    return false;
  });
  return index;
}

/** One cluster on from an index, or back. */
export function stepFrom(text: string, index: number, way: 1 | -1): number {
  let found = 0;
  walk(text, 1, (start, end) => {
    found = way > 0 ? end : start;
    return way > 0 ? end > index : end >= index;
  });
  return found;
}

/** Where each row starts when the text is wrapped. */
export function wrapPoints(text: string, columns: number, tabSize: number): number[] {
  const points = [0];
  for (let next = 0; next >= 0;) {
    const from = next;
    let afterSpace = -1;
    next = -1;
    walk(
      text,
      tabSize,
      (start, end, column, cells) => {
        if (column + cells > columns && start > from)
          points.push((next = afterSpace >= 0 ? afterSpace : start));
        if (text.charCodeAt(start) <= 32 && column >= columns - LONGEST_WORD) afterSpace = end;
        return next >= 0;
      },
      from,
    );
  }
  return points;
}

/** Printable ASCII, or else one cluster. */
export interface Run {
  text: string;
  column: number;
  cells: number;
  /** It stands for something that cannot be seen: a control character, or a byte that is no character. */
  isSign: boolean;
}

function signFor(cluster: string): string | undefined {
  const code = cluster.charCodeAt(0);
  if (code < 32) return String.fromCharCode(0x2400 + code);
  if (/\p{Cs}|[\ufffe\uffff]/u.test(cluster)) return '\ufffd';
  return /^[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/u.test(cluster) ? '·' : undefined;
}

/** What lies wholly within some columns. Tabs become spaces. */
export function runsIn(text: string, left: number, columns: number, tabSize: number): Run[] {
  const runs: Run[] = [];
  let plain: Run | undefined;
  walk(text, tabSize, (start, end, column, cells) => {
    if (column < left || column + cells > left + columns) return column >= left;
    const cluster = text[start] === '\t' ? ' '.repeat(cells) : text.slice(start, end);
    if (/^[ -~]+$/.test(cluster)) {
      if (!plain) runs.push((plain = { text: '', column, cells: 0, isSign: false }));
      plain.text += cluster;
      plain.cells += cells;
    } else {
      const sign = signFor(cluster);
      runs.push({ text: sign ?? cluster, column, cells, isSign: sign !== undefined });
      plain = undefined;
    }
    return false;
  });
  return runs;
}
