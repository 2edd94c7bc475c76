import { cells } from '@egps/figures/internal';
import type { Row, Rows } from './rows.ts';

/** Where the caret goes from an offset. */
export type Motion = (rows: Rows, offset: number) => Promise<number> | number;

const WORDS = /[\p{L}\p{M}\p{N}_]+|\s+|[^\p{L}\p{M}\p{N}_\s]+/gu;

function wordsOf({ text }: Row): { start: number; end: number; isSpace: boolean }[] {
  return Array.from(text.matchAll(WORDS), ({ 0: word, index }) => ({
    start: index,
    end: index + word.length,
    isSpace: word.trim() === '',
  }));
}

function along(way: 1 | -1, step: (row: Row, index: number) => number): Motion {
  return async (rows, offset) => {
    let row = await rows.at(offset);
    if (way > 0 && offset >= row.end) return row.next ?? offset;
    if (way < 0 && offset === row.start) {
      if (offset === 0) return 0;
      row = await rows.from(row, -1);
      if (row.end < offset) return row.end;
    }
    return rows.offsetOf(row, step(row, rows.indexOf(row, offset)));
  };
}

export function byLetter(way: 1 | -1): Motion {
  return along(way, ({ text }, index) => cells.stepFrom(text, index, way));
}

export function byWord(way: 1 | -1): Motion {
  return along(way, (row, index) => {
    const words = wordsOf(row).filter(({ isSpace }) => !isSpace);
    return way > 0
      ? (words.find(({ end }) => end > index)?.end ?? row.text.length)
      : (words.findLast(({ start }) => start < index)?.start ?? 0);
  });
}

export function toRowEdge(way: 1 | -1): Motion {
  return async (rows, offset) => rows.offsetNear(await rows.at(offset), way * Infinity);
}

export function toTextEdge(way: 1 | -1): Motion {
  return ({ text }) => (way > 0 ? text.size : 0);
}

export function wordAround(rows: Rows, row: Row, offset: number): [start: number, end: number] {
  const [words, index] = [wordsOf(row), rows.indexOf(row, offset)];
  const word = words.find(({ end, isSpace }) => end > index || (end === index && !isSpace)) ?? words.at(-1);
  return word ? [rows.offsetOf(row, word.start), rows.offsetOf(row, word.end)] : [offset, offset];
}
