import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { createCheckpoint, quoted } from '@egps/runtime/internal';
import type { ByteSource } from '../source/byte-source.ts';
import { readText } from '../text/lines.ts';
import { withoutTitle } from '../text/title.ts';
import { NewickCursor } from './tokens.ts';
import { isTip } from './tree.ts';
import type { Tree } from './tree.ts';

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const NODES_PER_STEP = 4096;

function readLength(cursor: NewickCursor): number {
  if (cursor.peek() !== ':') return NaN;
  const start = ++cursor.at;
  const word = cursor.word();
  if (word === '') return NaN;
  const length = Number(word);
  if (Number.isFinite(length) && NUMBER.test(word)) return length;
  throw cursor.fault(
    `the branch length ${quoted(word)} is not a number`,
    'Quote any label that holds a colon',
    start,
  );
}

/** With decimal commas, `A:0,12` would pass for A at length 0 and a tip named 12. */
function refuseDecimalCommas(tree: Tree, cursor: NewickCursor): void {
  if (tree.lengths.some((length) => Math.abs(length % 1) > 0)) return;
  const given = tree.lengths.filter((length) => !Number.isNaN(length));
  const isFraction = (label: string, node: number): boolean =>
    /^\d+(e-?\d+)?$/i.test(label) && Number.isNaN(tree.lengths[node]) && tree.parents[node + 1] !== node;
  if (given.length > 0 && 2 * tree.labels.filter(isFraction).length > given.length) {
    throw cursor.fault('the tree seems to have decimal commas in its branch lengths', 'Write 0.12, not 0,12');
  }
}

type Keys = ReadonlyMap<string, string>;

/** Whether the tips are all different keys of a NEXUS table, and so rightly numbers. */
function hasOnly(tree: Tree, keys: Keys | undefined): boolean {
  const tips = keys ? tree.labels.filter((_, node) => isTip(tree, node)) : [];
  return keys !== undefined && tips.every((tip) => keys.has(tip)) && new Set(tips).size === tips.length;
}

/** Reads one tree, with no recursion. It yields now and then so that the caller can pause. */
function* readTree(cursor: NewickCursor, keys?: Keys): Generator<void, Tree> {
  const parents: number[] = [];
  const lengths: number[] = [];
  const labels: string[] = [];
  const comments = new Map<number, string>();

  function keepComments(node: number): void {
    const text = cursor.takeComments();
    if (text) comments.set(node, (comments.get(node) ?? '') + text);
  }

  function open(parent: number): number {
    lengths.push(NaN);
    labels.push('');
    return parents.push(parent) - 1;
  }

  let node = open(-1);
  cursor.peek();
  const leading = cursor.takeComments();
  const rooting = /\[&([RU])\]/i.exec(leading)?.[1];
  const rest = leading.replace(/\[&[RU](=\w+)?\]/gi, '');
  if (rest) comments.set(0, rest);
  for (let entering = true, step = 1; ; step++) {
    if (step % NODES_PER_STEP === 0) yield;
    while (entering && cursor.peek() === '(') {
      keepComments(node);
      cursor.at++;
      node = open(node);
    }
    labels[node] = cursor.label();
    lengths[node] = readLength(cursor);
    // Some programs write support and more in further fields, which eGPS passes over too.
    while (cursor.peek() === ':') readLength(cursor);
    const next = cursor.peek();
    keepComments(node);
    const parent = parents[node]!;
    if (parent < 0 && (next === ';' || next === undefined)) break;
    if (parent >= 0 && (next === ',' || next === ')')) {
      cursor.at++;
      entering = next === ',';
      node = entering ? open(parent) : parent;
    } else if (next === undefined || next === ';') {
      throw cursor.fault('the tree ends with a bracket still open', 'Check whether the file was cut short');
    } else {
      const expected = parent < 0 ? 'a semicolon' : 'a comma or a closing bracket';
      throw cursor.fault(
        `expected ${expected} but found ${quoted(next)}`,
        'Quote any label that holds ( ) , : ; or [ ]',
      );
    }
  }
  const tree = {
    parents: new Int32Array(parents),
    lengths: new Float64Array(lengths),
    labels,
    ...(rooting && { rooted: /r/i.test(rooting) }),
  };
  if (!hasOnly(tree, keys)) refuseDecimalCommas(tree, cursor);
  cursor.at++;
  return comments.size > 0 ? { ...tree, comments } : tree;
}

function* readAll(text: string, file: string | undefined): Generator<void, Tree[]> {
  const cursor = new NewickCursor(text, file);
  const trees: Tree[] = [];
  for (let next = cursor.peek(); next !== undefined; next = cursor.peek()) {
    if (next === ';') cursor.at++;
    else if (next === '(' || trees.length === 0) trees.push(yield* readTree(cursor));
    else throw cursor.fault(`expected another tree, which starts with (, but found ${quoted(next)}`);
    yield;
  }
  if (trees.length === 0) throw new InputError('it holds no tree', { file });
  return trees;
}

/** The trees in Newick text. Underscores in names are kept as they are. */
export function parseNewick(text: string): Tree[] {
  const steps = readAll(text, undefined);
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

async function finished<Result>(
  steps: Generator<void, Result>,
  checkpoint: () => Promise<void>,
): Promise<Result> {
  for (let step = steps.next(); ; step = steps.next()) {
    await checkpoint();
    if (step.done) return step.value;
  }
}

/** A line that starts with # is a comment, unless it is within a tree and may be a label, such as PAML's #1. */
const COMMENT_LINES = /^#(?:[ \t#].*|$)|(?<![^])#.*/gm;

export async function readNewick(source: ByteSource, task: Task): Promise<Tree[]> {
  const text = withoutTitle(await readText(source, task), /^\s*[([]/, source.name, task).replace(
    COMMENT_LINES,
    '',
  );
  // Almost any text is valid Newick for a tree of one tip.
  if (!/^\s*([([]|[^\s(),]+;\s*$)/.test(text))
    throw new InputError('it is not a Newick tree, which starts with (', { file: source.name });
  return finished(readAll(text, source.name), createCheckpoint(task));
}

/** The one tree that starts at an offset in other text. */
export function readTreeAt(
  text: string,
  offset: number,
  keys: Keys,
  file: string,
  checkpoint: () => Promise<void>,
): Promise<Tree> {
  return finished(readTree(Object.assign(new NewickCursor(text, file), { at: offset }), keys), checkpoint);
}
