import { createReadStream } from 'node:fs';
import { open, readdir, stat } from 'node:fs/promises';
import type { FileHandle } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { InputError } from '@egps/runtime';
import { messageOf } from '@egps/runtime/internal';
import { SPARE_BYTES, spareBuffer } from '../release.ts';
import { hasUpperCaseSuffix, INDEX_SUFFIXES, streamByRanges } from './byte-source.ts';
import type { ByteSource, StreamOptions } from './byte-source.ts';
import { pipeSource } from './pipe-source.ts';
import { urlSource } from './url-source.ts';

const PROBLEMS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission to read it is denied',
  EISDIR: 'it is a folder, not a file',
};

/** The file of a name in the folder of `path`. Where that has a suffix in upper case, the name's case does not count. */
async function sibling(path: string, name: string): Promise<{ path: string; changed: number } | undefined> {
  const folder = path.slice(0, -basename(path).length);
  const all = hasUpperCaseSuffix(path) ? await readdir(dirname(path)).catch(() => []) : [];
  for (const each of [name, ...all.filter((other) => other.toLowerCase() === name.toLowerCase())]) {
    const status = await stat(folder + each).catch(() => undefined);
    if (status) return { path: folder + each, changed: status.mtimeMs };
  }
  return undefined;
}

/** A file on disk. A named pipe, as from a shell's `<(…)`, works too. */
export function fileSource(path: string): ByteSource {
  const pipe = pipeSource(() => createReadStream(path), path);

  function fail(error: NodeJS.ErrnoException): never {
    const problem = PROBLEMS[error.code ?? ''] ?? `it cannot be read (${messageOf(error)})`;
    throw new InputError(problem, { file: path });
  }

  async function size(): Promise<number | undefined> {
    const status = await stat(path).catch(fail);
    if (status.isDirectory()) throw new InputError(PROBLEMS['EISDIR']!, { file: path });
    return status.isFile() ? status.size : undefined;
  }

  async function readAt(handle: FileHandle, offset: number, length: number): Promise<Uint8Array> {
    const bytes = length === SPARE_BYTES ? new Uint8Array(spareBuffer()) : new Uint8Array(length);
    const { bytesRead } = await handle.read(bytes, 0, length, offset).catch(fail);
    return bytes.subarray(0, bytesRead);
  }

  async function* stream(options: StreamOptions = {}): AsyncGenerator<Uint8Array> {
    if ((await size()) === undefined) return yield* pipe.stream(options);
    const handle = await open(path).catch(fail);
    try {
      yield* streamByRanges((offset, length) => readAt(handle, offset, length), options.signal);
    } finally {
      await handle.close();
    }
  }

  async function read(offset: number, length: number): Promise<Uint8Array> {
    const handle = await open(path).catch(fail);
    return readAt(handle, offset, length).finally(() => handle.close());
  }

  /** Of two, the newer is the likelier to be current. */
  async function index(): Promise<ByteSource | undefined> {
    const found = await Promise.all(INDEX_SUFFIXES.map((suffix) => sibling(path, basename(path) + suffix)));
    const [newest] = found.filter((each) => each !== undefined).toSorted((a, b) => b.changed - a.changed);
    return newest && fileSource(newest.path);
  }

  async function beside(name: string): Promise<ByteSource | undefined> {
    const found = await sibling(path, name);
    return found && fileSource(found.path);
  }

  return { name: path, size, stream, read, index, beside };
}

let standardInput: ByteSource | undefined;

/** What a command's argument stands for: `-` is standard input, an address is fetched, the rest are paths. */
export function openSource(argument: string): ByteSource {
  if (argument === '-') return (standardInput ??= pipeSource(() => process.stdin, 'standard input'));
  return /^https?:\/\//i.test(argument) ? urlSource(argument) : fileSource(argument);
}
