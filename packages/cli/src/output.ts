import { accessSync, constants, realpathSync, rmSync, statSync } from 'node:fs';
import type { Stats } from 'node:fs';
import { open, rename, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { InputError, UsageError } from '@egps/runtime';
import { messageOf } from '@egps/runtime/internal';
import { cleanOnSignal } from './signals.ts';

type Pieces = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

const CAUSES: Record<string, string> = {
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  EACCES: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

function unwritable(file: string, error: unknown): InputError {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
  return new InputError(`it cannot be written: ${cause}`, { file });
}

function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function isFileName(path: string | undefined): path is string {
  return path !== undefined && path !== '-' && path !== '/dev/stdout';
}

/** Finds out before the work, not after it, that the result has nowhere to go. */
export function checkDestination(path: string | undefined, inputs: readonly string[]): void {
  if (!isFileName(path)) return;
  const existing = statusOf(path);
  if (existing?.isDirectory() || !/[^/\\]$/.test(path))
    throw new UsageError(`The output must name a file, not the folder "${path}".`);
  const isSame = (other: Stats | undefined): boolean =>
    other?.ino === existing?.ino && other?.dev === existing?.dev;
  if (existing?.isFile() && inputs.map(statusOf).some(isSame)) {
    throw new UsageError(`The output ${path} is also an input, which would be lost. Choose another name.`);
  }
  try {
    accessSync(existing ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw unwritable(path, error);
  }
}

async function toStandardOutput(pieces: Pieces): Promise<void> {
  for await (const piece of pieces) {
    await new Promise<void>((resolve, reject) => {
      process.stdout.write(piece, (error) => (error ? reject(error) : resolve()));
    });
  }
}

/** Writes beside the file and then renames, so that a failure or a signal leaves what was there. */
async function replaceFile(path: string, pieces: Pieces): Promise<void> {
  const existing = statusOf(path);
  if (existing && !existing.isFile()) return writeFile(path, pieces);
  const target = existing ? realpathSync(path) : path;
  const draft = join(dirname(target), `.${basename(target).slice(0, 60)}.${process.pid}.part`);
  const clean = (): void => rmSync(draft, { force: true });
  const stopWatching = cleanOnSignal(clean);
  try {
    const handle = await open(draft, 'wx', existing?.mode);
    await writeFile(handle, pieces).finally(() => handle.close());
    await rename(draft, target);
  } finally {
    clean();
    stopWatching();
  }
}

/** Returns false if the reader of a pipe stopped early, which is no fault. */
export async function writeOutput(path: string | undefined, pieces: Pieces): Promise<boolean> {
  const toFile = isFileName(path);
  try {
    await (toFile ? replaceFile(path, pieces) : toStandardOutput(pieces));
    return true;
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === 'EPIPE') return false;
    // The pieces may be made as they are written, and fail for reasons of their own.
    if (!syscall) throw error;
    throw unwritable(toFile ? path : 'standard output', error);
  }
}
