// The packed columns of a CIRI line. Each parser throws an InputError that has no place yet.
import { InputError } from '@egps/runtime';
import { quoted } from '@egps/runtime/internal';
import type { Cirexon, CircRna } from './circ-rna.ts';

const DEPTH_PARTS = 600;
const [COMMA, ZERO] = [44, 48];
const KINDS: Record<string, Cirexon['kind']> = { ICF: 'icf', intron_retention: 'intron-retention' };

export function isAbsent(cell: string): boolean {
  return cell.length < 4 && /^(n\/?a)?$/i.test(cell);
}

function unreadable(column: string, text: string, wanted: string): InputError {
  return new InputError(`the ${column} cannot be read at ${quoted(text)}`, {
    remedy: `${wanted}. A spreadsheet cuts long cells short, so use the file as CIRI wrote it`,
  });
}

export function parseExons(cell: string, column: string): Cirexon[] {
  if (isAbsent(cell)) return [];
  return cell
    .split(',')
    .filter(Boolean)
    .map((text) => {
      const [, start, end, kind = ''] = /^(\d+):(\d+)(?:\((ICF|intron_retention)\))?$/.exec(text) ?? [];
      if (!(Number(start) <= Number(end))) throw unreadable(column, text, 'An exon is written start:end');
      return { start: Number(start), end: Number(end), kind: KINDS[kind] ?? 'exon' };
    })
    .toSorted((a, b) => a.start - b.start || a.end - b.end);
}

/** A circle may span 200 kb, far more than a figure resolves, so only each part's greatest depth is kept. */
export function parseDepth(cell: string, bases: number): { depth: Uint32Array; values: number } {
  if (isAbsent(cell)) return { depth: new Uint32Array(0), values: bases };
  const depth = new Uint32Array(Math.min(bases, DEPTH_PARTS));
  const text = cell.endsWith(',') ? cell : `${cell},`;
  let [values, value] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) value = 10 * value + code - ZERO;
    else if (code !== COMMA)
      throw unreadable('depth', text.slice(at, at + 20), 'It is whole numbers and commas');
    else {
      if (value > 0 && values < bases) {
        const part = Math.floor((values * depth.length) / bases);
        if (value > depth[part]!) depth[part] = value;
      }
      values++;
      value = 0;
    }
  }
  return { depth, values };
}

const GROUP_START = /<(?:(\d+):(\d+)|NULL)::/y;
const PAIR = /([^()<>]+)\(((?:\d+-\d+!\d+\||NA\|)*)\)\(((?:\d+-\d+!\d+\||NA\|)*)\)/y;
const RANGE = /(\d+)-(\d+)/g;

function addRanges(to: number[], owner: number, text: string): void {
  RANGE.lastIndex = 0;
  for (let range; (range = RANGE.exec(text));) {
    const [from, until] = [Number(range[1]), Number(range[2])];
    to.push(owner, Math.min(from, until), Math.max(from, until));
  }
}

/** A pair is listed under each splice that it supports, and counts once. */
export function parsePairs(cell: string): Pick<CircRna, 'reads' | 'segments' | 'splices'> {
  const pairs = new Map<string, number>();
  const [segments, splices] = [[] as number[], [] as number[]];
  let at = isAbsent(cell) ? cell.length : 0;
  function take(pattern: RegExp): RegExpExecArray {
    pattern.lastIndex = at;
    const match = pattern.exec(cell);
    if (!match) {
      const rest = cell.slice(at, at + 50) || 'their end';
      throw unreadable('read pairs', rest, 'They are written <splice::name(segments)(segments)>');
    }
    at = pattern.lastIndex;
    return match;
  }
  while (at < cell.length) {
    const [, donor, acceptor] = take(GROUP_START);
    while (cell[at] !== '>') {
      const [, name, reverse, forward] = take(PAIR);
      let pair = pairs.get(name!);
      if (pair === undefined) {
        pairs.set(name!, (pair = pairs.size));
        addRanges(segments, 2 * pair, reverse!);
        addRanges(segments, 2 * pair + 1, forward!);
      }
      if (donor) splices.push(pair, Number(donor), Number(acceptor));
    }
    at++;
  }
  return { reads: pairs.size, segments: Uint32Array.from(segments), splices: Uint32Array.from(splices) };
}

export function parseMerged(cell: string): Uint32Array {
  const merged: number[] = [];
  for (const [read, text] of (isAbsent(cell) ? [] : cell.split('&&').filter(Boolean)).entries()) {
    const ranges = /##((?:\d+-\d+,?)*)$/.exec(text)?.[1];
    if (ranges === undefined)
      throw unreadable('merged reads', text, 'They are written name##start-end,start-end,&&');
    addRanges(merged, read, ranges);
  }
  return Uint32Array.from(merged);
}
