import { blobSource, memorySource } from '@egps/formats';
import type { ByteSource } from '@egps/formats';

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

export function baseName({ name }: { name: string }): string {
  return name.replace(/^.*[/\\]/s, '');
}

/** A file's name without its folder and suffixes, to name what is made from it. */
export function stemOf(source: { name: string }): string {
  return baseName(source).replace(/(?<=.)(\.egps)?(\.[a-z]\w{0,7})(\.b?gz)?$/i, '') || 'data';
}
