import { blobSource, memorySource, urlSource, withIndex } from '@egps/formats';
import type { ByteSource } from '@egps/formats';
import { INDEX_SUFFIXES } from '@egps/formats/internal';

/** A file, however it is at hand. A string is its text, never its address. */
export type FileLike = Blob | string | Uint8Array | ByteSource;

export function isFileLike(value: unknown): value is FileLike {
  if (typeof value === 'string' || value instanceof Blob || value instanceof Uint8Array) return true;
  return typeof (value as Partial<ByteSource> | undefined)?.stream === 'function';
}

export function toSource(file: FileLike): ByteSource {
  if (file instanceof Blob) return blobSource(file);
  return typeof file === 'string' || file instanceof Uint8Array ? memorySource(file) : file;
}

/** For what may be an attribute: text of one line is an address, unless it is Newick. */
export function sourceOrAddress(file: FileLike): ByteSource {
  return typeof file === 'string' && /^[^(].*$/.test(file) ? urlSource(file) : toSource(file);
}

export function baseName({ name }: { name: string }): string {
  return name.replace(/^.*[/\\]/s, '');
}

/** A file's name without its folder and suffixes, to name what is made from it. */
export function stemOf(source: { name: string }): string {
  return baseName(source).replace(/(?<=.)(\.egps)?(\.[a-z]\w{0,7})(\.b?gz)?$/i, '') || 'data';
}

/** Gives each file the index that is named after it, and leaves the indexes out. */
export function withIndexes(sources: readonly ByteSource[]): ByteSource[] {
  const indexOf = ({ name }: ByteSource): ByteSource | undefined =>
    sources.findLast((other) => INDEX_SUFFIXES.some((suffix) => other.name === name + suffix));
  const indexes = new Set(sources.map(indexOf));
  const files = sources.filter((source) => !indexes.has(source));
  return files.map((source) => (indexOf(source) ? withIndex(source, indexOf(source)!) : source));
}
