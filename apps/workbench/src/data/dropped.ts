// The files of a drop, with those inside its folders.
import { InputError } from '@egps/runtime';
import { grouped } from '@egps/runtime/internal';

export interface Imported {
  file: File;
  /** With its folders, if it came in one. */
  name: string;
  /** With this, it can be opened again on a later visit. */
  handle?: FileSystemFileHandle | undefined;
}

const MOST_FILES = 2000;

/** Hidden files are left out. */
export function checkedFolder(files: readonly Imported[]): Imported[] {
  const shown = files.filter(({ name }) => !name.includes('/.'));
  if (shown.length > MOST_FILES)
    throw new InputError(`There are more than ${grouped(MOST_FILES)} files`, {
      remedy: 'Choose a smaller folder',
    });
  return shown;
}

async function filesIn(top: FileSystemDirectoryEntry): Promise<Imported[]> {
  const [folders, files] = [[top], [] as Imported[]];
  for (const folder of folders) {
    const reader = folder.createReader();
    // A reader gives its entries in portions.
    for (
      let entries;
      (entries = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends))).length > 0;
    ) {
      for (const entry of entries.filter(({ name }) => !name.startsWith('.'))) {
        if (entry.isDirectory) folders.push(entry as FileSystemDirectoryEntry);
        else
          files.push({
            name: entry.fullPath.slice(1),
            file: await new Promise((...ends) => (entry as FileSystemFileEntry).file(...ends)),
          });
      }
      checkedFolder(files);
    }
  }
  return files.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
}

/** Call it straight from the event, after which the items are gone. */
export async function droppedFiles({ items }: DataTransfer): Promise<Imported[]> {
  const found = [...items]
    .filter(({ kind }) => kind === 'file')
    .map(async (item): Promise<Imported[]> => {
      const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()!];
      if (entry?.isDirectory) return filesIn(entry as FileSystemDirectoryEntry);
      const { getAsFileSystemHandle } = item as {
        getAsFileSystemHandle?: () => Promise<FileSystemFileHandle | null>;
      };
      const handle =
        entry && isSecureContext ? await getAsFileSystemHandle?.call(item).catch(() => null) : null;
      return [{ file, name: file.name, handle: handle ?? undefined }];
    });
  return (await Promise.all(found)).flat();
}
