import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';

const ROOT = resolve(import.meta.dirname, '../..');
const CORPUS = resolve(ROOT, process.env['EGPS_CORPUS'] ?? '../shared/corpus');

if (!existsSync(join(CORPUS, 'expected'))) {
  throw new Error(`There is no corpus at ${CORPUS}. Set EGPS_CORPUS to a folder with data/ and expected/.`);
}

export type Row = Record<string, string>;

export function dataPath(name: string): string {
  return join(CORPUS, 'data', name);
}

export function dataText(name: string): string {
  const bytes = readFileSync(dataPath(name));
  return (name.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString();
}

export function expectedText(name: string): string {
  return readFileSync(join(CORPUS, 'expected', name), 'utf8');
}

export function parseTable(text: string): Row[] {
  const [header = [], ...rows] = text
    .split('\n')
    .filter(Boolean)
    .map((line) => line.split('\t'));
  return rows.map((cells) => Object.fromEntries(header.map((name, at) => [name, cells[at] ?? ''])));
}

export function expectedTable(name: string): Row[] {
  const rows = parseTable(expectedText(name));
  if (rows.length === 0) throw new Error(`${name} has no rows to check against.`);
  return rows;
}

/** Runs the built command in the folder of the data, and returns what it prints. */
export function egps(...words: string[]): string {
  const script = join(ROOT, 'packages/cli/dist/egps.js');
  const node = process.env['EGPS_NODE'] ?? process.execPath;
  return execFileSync(node, [script, ...words, '--quiet'], {
    cwd: dataPath(''),
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  });
}

/** Whether a value rounds to what a peer printed with so many significant digits. */
export function printsAs(value: string | undefined, printed: string | undefined, digits: number): boolean {
  const [ours, theirs] = [Number(value), Number(printed)];
  if (Number.isNaN(theirs)) return value === 'NA';
  const lastDigit = 10 ** (Math.floor(Math.log10(Math.abs(theirs))) - digits + 1);
  // Our own tenth digit is rounded too.
  return Math.abs(ours - theirs) <= lastDigit / 2 + 1e-9 * Math.abs(theirs);
}
