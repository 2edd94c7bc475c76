import type { ByteSource } from '@egps/formats';
import { contigKey, mafBlocks } from '@egps/formats/internal';
import type { MafRow } from '@egps/formats/internal';
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { createCheckpoint, listed, quoted } from '@egps/runtime/internal';

const PAGE_BASES = 1 << 12;
const LETTERS = 'ACGT';
/** A base is a bit, so that rows which disagree leave more than one. By letter's code. */
const BITS = new Uint8Array(128);
const COMPLEMENT_BITS = new Uint8Array(128);
for (let index = 0; index < LETTERS.length; index++) {
  for (const code of [LETTERS.charCodeAt(index), LETTERS.charCodeAt(index) + 32])
    [BITS[code], COMPLEMENT_BITS[code]] = [1 << index, 8 >> index];
}

type Pages = Map<number, Uint8Array>;

function isGap(code: number): boolean {
  return code === 45 || code === 46;
}

function store(pages: Pages, reference: MafRow, outgroup: MafRow, file: string): void {
  const isForward = reference.strand === '+';
  const bits = isForward ? BITS : COMPLEMENT_BITS;
  let page: Uint8Array | undefined;
  let pageNumber = NaN;
  let bases = 0;
  for (let column = 0; column < reference.text.length; column++) {
    if (isGap(reference.text.charCodeAt(column))) continue;
    const position = isForward ? reference.start + ++bases : reference.sourceSize - reference.start - bases++;
    if (Math.floor(position / PAGE_BASES) !== pageNumber) {
      pageNumber = Math.floor(position / PAGE_BASES);
      page = pages.get(pageNumber) ?? new Uint8Array(PAGE_BASES / 2);
      pages.set(pageNumber, page);
    }
    page![(position % PAGE_BASES) >> 1]! |=
      (bits[outgroup.text.charCodeAt(column)] ?? 0) << (4 * (position % 2));
  }
  if (bases !== reference.size)
    throw new InputError(`the row has ${bases} bases, but its size is given as ${reference.size}`, {
      file,
      line: reference.line,
    });
}

/** The outgroup's base at each aligned position of the reference, at four bits a base. */
export class Outgroup {
  readonly #file: string;
  readonly #contigs: ReadonlyMap<string, Pages>;

  constructor(file: string, contigs: ReadonlyMap<string, Pages>) {
    this.#file = file;
    this.#contigs = contigs;
  }

  /** Gives the code of a position's letter, or NaN where there is none or the rows disagree. */
  basesOn(contig: string, task: Task): (position: number) => number {
    const name = this.#contigs.has(contig)
      ? contig
      : [...this.#contigs.keys()].find((other) => contigKey(other) === contigKey(contig));
    if (name !== undefined && name !== contig)
      task.onWarning?.(`${this.#file} has no contig ${quoted(contig)}, so its ${quoted(name)} was used.`);
    const pages = this.#contigs.get(name ?? contig);
    return (position) => {
      const byte = pages?.get(Math.floor(position / PAGE_BASES))?.[(position % PAGE_BASES) >> 1] ?? 0;
      return LETTERS.charCodeAt([1, 2, 4, 8].indexOf((byte >> (4 * (position % 2))) & 15));
    };
  }
}

export async function readOutgroup(
  source: ByteSource,
  reference: string,
  outgroup: string,
  task: Task,
): Promise<Outgroup> {
  const file = source.name;
  const checkpoint = createCheckpoint(task);
  const contigs = new Map<string, Pages>();
  const assemblies = new Set<string>();
  const isOf = (assembly: string, name: string): boolean =>
    name === assembly || name.startsWith(`${assembly}.`);
  function isWanted(name: string): boolean {
    const own = [reference, outgroup].find((assembly) => isOf(assembly, name));
    if (name) assemblies.add(own ?? name.split('.', 1)[0]!);
    return own !== undefined;
  }
  for await (const blocks of mafBlocks(source, isWanted, task)) {
    await checkpoint();
    for (const rows of blocks) {
      for (const row of rows.filter((each) => isOf(reference, each.source))) {
        const contig = row.source.slice(reference.length + 1) || reference;
        if (!contigs.has(contig)) contigs.set(contig, new Map());
        for (const other of rows)
          if (isOf(outgroup, other.source)) store(contigs.get(contig)!, row, other, file);
      }
    }
  }
  const absent = [reference, outgroup].find((assembly) => !assemblies.has(assembly));
  if (absent === undefined) return new Outgroup(file, contigs);
  throw new InputError(`it has no assembly ${quoted(absent)}`, {
    file,
    remedy: assemblies.size > 0 ? `It has ${listed([...assemblies], 12)}` : undefined,
  });
}
