// Files in and out of the browser.
import { blobSource } from '@egps/formats';
import type { ByteSource } from '@egps/formats';

/** An item of the Save menu. Its text is made only when it is chosen. */
export type SavedText = [
  label: string,
  suffix: string,
  text: () => Iterable<string> | Promise<Iterable<string>>,
];

/** Long enough for a browser to have begun the download. */
const URL_LIFETIME_MS = 60_000;

export function download(blob: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(blob),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), URL_LIFETIME_MS);
}

/** Opens the browser's file chooser. It gives no files if the user cancels. */
export function pickFiles({ multiple = false, folder = false } = {}): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    multiple,
    webkitdirectory: folder,
  });
  return new Promise((resolve) => {
    for (const type of ['change', 'cancel'])
      input.addEventListener(type, () => resolve(Array.from(input.files ?? [])));
    input.click();
  });
}

export async function pickSources({ multiple = false } = {}): Promise<ByteSource[]> {
  return (await pickFiles({ multiple })).map((file) => blobSource(file));
}

export function textBlob(pieces: Iterable<string>, type: string = 'text/plain'): Blob {
  return new Blob([...pieces], { type });
}
