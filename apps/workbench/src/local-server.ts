// The server of `egps open`, if that is what serves this page.
import { urlSource } from '@egps/formats';
import type { ByteSource } from '@egps/formats';

export interface LocalServer {
  files: ByteSource[];
  /** The aligners that are installed beside it. */
  engines: string[];
}

export function isServedLocally(): boolean {
  return document.querySelector('meta[name="egps-server"]') !== null;
}

export async function findLocalServer(): Promise<LocalServer | undefined> {
  if (!isServedLocally()) return undefined;
  const response = await fetch('session');
  if (!response.ok) throw new Error(`egps open answered ${response.status}`);
  const { files, engines } = (await response.json()) as {
    files: { name: string; url: string }[];
    engines: string[];
  };
  // An index is in the list, so it need not be looked for.
  return {
    files: files.map(({ name, url }) => ({
      ...urlSource(url),
      name,
      index: () => Promise.resolve(undefined),
    })),
    engines,
  };
}
