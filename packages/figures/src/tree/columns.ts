import type { Metadata, Tree } from '@egps/formats';
import { annotationsIn, decimalMarkIn, isMissing, isTip, numberIn } from '@egps/formats/internal';
import { NamedRows } from '../metadata.ts';
import type { Mismatch } from '../metadata.ts';

/** What is known of a tree's nodes under one name. */
export interface Column {
  /** A heading of the table, or `&` and the key of an annotation. */
  name: string;
  title: string;
  /** By node, where there is a value. */
  texts: Map<number, string>;
  /** The same as numbers, if all are. */
  numbers: Map<number, number> | undefined;
}

/** Which rows of a table go with which nodes. */
export interface Matching extends Mismatch {
  rowOf: Map<number, readonly string[]>;
}

const SAMPLE = 200;

export function matchRows(tree: Tree, rows: Metadata['rows']): Matching {
  const named = new NamedRows(rows);
  const [rowOf, unlisted] = [new Map<number, readonly string[]>(), [] as string[]];
  for (const [node, label] of tree.labels.entries()) {
    // An inner label that is a number is a support value, and no name.
    if (label === '' || (!isTip(tree, node) && numberIn(label) !== undefined)) continue;
    const row = named.get(label);
    if (row) rowOf.set(node, row);
    else if (isTip(tree, node)) unlisted.push(label);
  }
  return { rowOf, ...named.mismatch(rowOf.values(), unlisted) };
}

function columnOf(name: string, title: string, cells: Iterable<[number, string]>): Column {
  const texts = new Map([...cells].filter(([, text]) => !isMissing(text)));
  const [numbers, mark] = [new Map<number, number>(), decimalMarkIn(texts.values())];
  for (const [node, text] of texts) {
    const value = numberIn(text, mark);
    if (value === undefined) return { name, title, texts, numbers: undefined };
    if (Number.isFinite(value)) numbers.set(node, value);
  }
  return { name, title, texts, numbers: numbers.size > 0 ? numbers : undefined };
}

/** A node's annotations, without their quotes. */
export function annotationsAt({ comments }: Tree, node: number): [key: string, value: string][] {
  return annotationsIn(comments?.get(node) ?? '').map(([key, value]) => [
    key,
    value.replace(/^"(.*)"$/, '$1'),
  ]);
}

/** A table and a tree's own annotations as columns. Each is worked out when it is first asked for. */
export class TreeColumns {
  readonly #tree: Tree;
  readonly #metadata: Metadata | undefined;
  readonly #columns = new Map<string, Column | undefined>();
  #matching: Matching | undefined;
  #annotations: Map<string, Map<number, string>> | undefined;

  constructor(tree: Tree, metadata: Metadata | undefined) {
    [this.#tree, this.#metadata] = [tree, metadata];
  }

  get names(): string[] {
    return [...(this.#metadata?.columns.slice(1) ?? []), ...this.#annotated().keys()];
  }

  get matching(): Matching | undefined {
    return (this.#matching ??= this.#metadata && matchRows(this.#tree, this.#metadata.rows));
  }

  /** A quick guess from the first values, for a list to choose from. */
  isNumeric(name: string): boolean {
    const at = this.#metadata?.columns.indexOf(name) ?? -1;
    const cells =
      at < 0
        ? [...(this.#annotated().get(name) ?? [])]
        : this.#metadata!.rows.slice(0, SAMPLE).map((row, node): [number, string] => [node, row[at]!]);
    const { texts, numbers } = columnOf(name, name, cells.slice(0, SAMPLE));
    return (texts.size > 0 ? numbers : this.get(name)?.numbers) !== undefined;
  }

  get(name: string | null): Column | undefined {
    if (name === null) return undefined;
    if (!this.#columns.has(name)) this.#columns.set(name, this.#read(name));
    return this.#columns.get(name);
  }

  #read(name: string): Column | undefined {
    const at = this.#metadata?.columns.indexOf(name) ?? -1;
    if (at >= 0)
      return columnOf(
        name,
        name,
        Array.from(this.matching!.rowOf, ([node, row]) => [node, row[at]!]),
      );
    const key = name.replace(/^&/, '');
    const cells = this.#annotated().get(`&${key}`);
    return cells && columnOf(`&${key}`, key, cells);
  }

  #annotated(): Map<string, Map<number, string>> {
    if (this.#annotations) return this.#annotations;
    const byKey = (this.#annotations = new Map<string, Map<number, string>>());
    for (const node of this.#tree.comments?.keys() ?? []) {
      for (const [key, value] of annotationsAt(this.#tree, node)) {
        // A range or a set has no one colour.
        if (!value.startsWith('{'))
          (byKey.get(`&${key}`) ?? byKey.set(`&${key}`, new Map()).get(`&${key}`)!).set(node, value);
      }
    }
    return byKey;
  }
}
