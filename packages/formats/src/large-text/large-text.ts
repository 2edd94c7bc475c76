import { concatenate, startsWith } from '../bytes.ts';
import { codecOf } from './codec.ts';
import type { Codec } from './codec.ts';
import { breakOf } from './format.ts';
import type { TextFormat } from './format.ts';
import { joined, placeIn, Store } from './store.ts';
import type { Workspace } from './workspace.ts';

export interface Piece {
  readonly store: Store;
  readonly start: number;
  readonly end: number;
  /** The store's line breaks before `start` and before `end`, once they are known. */
  before?: number | undefined;
  through?: number | undefined;
}

/** Typing adds to the last piece until it is this long. */
const SMALL_PIECE_BYTES = 256;

/**
 * One version of a text of any size, as a table of pieces. An edit gives a new version, which shares the stores.
 * Offsets are bytes after the byte-order mark, and lines count from 0.
 */
export class LargeText {
  readonly format: TextFormat;
  readonly workspace: Workspace;
  readonly pieces: readonly Piece[];
  readonly codec: Codec;
  readonly ending: Uint8Array;
  readonly size: number;
  #offsets: number[] | undefined;

  constructor(format: TextFormat, workspace: Workspace, pieces: readonly Piece[]) {
    this.format = format;
    this.workspace = workspace;
    this.pieces = pieces.filter(({ start, end }) => end > start);
    this.codec = codecOf(format.encoding);
    this.ending = breakOf(format);
    this.size = this.pieces.reduce((size, { start, end }) => size + end - start, 0);
  }

  withPieces(pieces: readonly Piece[]): LargeText {
    return new LargeText(this.format, this.workspace, pieces);
  }

  /** These bytes as a text of the same format. */
  holding(bytes: Uint8Array): LargeText {
    return this.withPieces([
      { store: Store.of(bytes, this.ending, this.workspace.limits.page), start: 0, end: bytes.length },
    ]);
  }

  piecesIn(start: number, end: number): Piece[] {
    let total = 0;
    const offsets = (this.#offsets ??= [
      0,
      ...this.pieces.map((piece) => (total += piece.end - piece.start)),
    ]);
    const found: Piece[] = [];
    for (let at = placeIn(offsets, start); at < this.pieces.length && offsets[at]! < end; at++) {
      const piece = this.pieces[at]!;
      const [head, tail] = [Math.max(0, start - offsets[at]!), Math.max(0, offsets[at + 1]! - end)];
      found.push(
        head + tail === 0
          ? piece
          : {
              store: piece.store,
              start: piece.start + head,
              end: piece.end - tail,
              before: head ? undefined : piece.before,
              through: tail ? undefined : piece.through,
            },
      );
    }
    return found;
  }

  replace(start: number, end: number, content: Uint8Array | LargeText): LargeText {
    const before = this.piecesIn(0, start);
    let inserted = content;
    if (!(inserted instanceof LargeText)) {
      const last = before.at(-1);
      const typed = last?.store.bytes?.subarray(last.start, last.end);
      const isJoined = typed !== undefined && typed.length + inserted.length <= SMALL_PIECE_BYTES;
      if (isJoined) before.pop();
      inserted = this.holding(isJoined ? concatenate([typed, inserted]) : inserted);
    }
    return this.withPieces([...before, ...inserted.pieces, ...this.piecesIn(end, this.size)]);
  }

  /** It may be a view of a page, and so must not be changed. */
  async read(start: number, end: number): Promise<Uint8Array> {
    return joined(await this.views(start, end));
  }

  async views(start: number, end: number): Promise<Uint8Array[]> {
    const parts: Uint8Array[] = [];
    for (const piece of this.piecesIn(start, end))
      parts.push(...(await piece.store.views(piece.start, piece.end)));
    return parts;
  }

  async string(start: number, end: number): Promise<string> {
    return this.codec.decode(await this.read(start, end));
  }

  /** The nearest offset, at or before this one, that is neither inside a character nor inside CRLF. */
  async boundary(offset: number): Promise<number> {
    const { codec } = this;
    const aligned = Math.max(0, Math.min(this.size, codec.unit * Math.floor(offset / codec.unit)));
    const first = Math.max(0, aligned - codec.context - codec.unit);
    const bytes = await this.read(first, aligned + 4);
    const at = codec.boundary(bytes, aligned - first);
    return first + at - (startsWith(bytes, [...codec.encode('\r\n')], at - codec.unit) ? codec.unit : 0);
  }

  /** Undefined until the index has come that far. */
  async lineAt(offset: number): Promise<number | undefined> {
    let line = 0;
    for (const piece of this.piecesIn(0, offset)) {
      if (piece.before === undefined || piece.through === undefined) await this.#count(piece);
      if (piece.through === undefined) return undefined;
      line += piece.through - piece.before!;
    }
    return line;
  }

  /** Undefined if there is no such line, or the index has not come that far. */
  async lineStart(line: number): Promise<number | undefined> {
    if (line === 0) return 0;
    let [offset, left] = [0, line];
    for (const piece of this.pieces) {
      await this.#count(piece);
      if (piece.before === undefined) return undefined;
      if (piece.through === undefined || piece.through - piece.before >= left) {
        const found = await piece.store.afterBreak(piece.before + left, this.ending);
        return found === undefined ? undefined : offset + found - piece.start;
      }
      left -= piece.through - piece.before;
      offset += piece.end - piece.start;
    }
    return undefined;
  }

  async #count(piece: Piece): Promise<void> {
    piece.before ??= await piece.store.breaksBefore(piece.start, this.ending);
    if (piece.before !== undefined) piece.through ??= await piece.store.breaksBefore(piece.end, this.ending);
  }
}
