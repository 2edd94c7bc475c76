import { Zip, ZipPassThrough } from 'fflate';

/** A ZIP with no extensions holds less than this. */
const MOST_BYTES = 2 ** 32 - 2 ** 20;
const PIECE_BYTES = 2 ** 22;

/** Files of one name get numbers. */
export async function archiveOf(files: readonly File[]): Promise<File> {
  if (files.reduce((sum, { size }) => sum + size, 0) > MOST_BYTES)
    throw new Error('Together they are over 4 GB. Save them one by one.');
  const [parts, taken] = [[] as Blob[], new Set<string>()];
  const zip = new Zip((_, bytes) => parts.push(new Blob([bytes as Uint8Array<ArrayBuffer>])));
  for (const file of files) {
    let { name } = file;
    for (let number = 2; taken.has(name.toLowerCase()); number++)
      name = file.name.replace(/\.\w+$/, `-${number}$&`);
    taken.add(name.toLowerCase());
    const entry = new ZipPassThrough(name);
    zip.add(entry);
    for (let at = 0; at < file.size; at += PIECE_BYTES)
      entry.push(new Uint8Array(await file.slice(at, at + PIECE_BYTES).arrayBuffer()));
    entry.push(new Uint8Array(), true);
  }
  zip.end();
  return new File(parts, 'converted.zip');
}
