import type { Description } from '@egps/formats';
import type { DataFile } from '../data/data-file.ts';
import type { LocalServer } from '../local-server.ts';

/** Something that can be done with a file, with several, or with none. */
export interface Tool {
  label: string;
  help: string;
  suits(file: Description): boolean;
  /** Whether it is the usual tool for this file, ahead of others that suit it. */
  leads?(file: DataFile): boolean;
  /** Whether it can take this file as one of several that are selected. */
  suitsAmongOthers?(file: Description): boolean;
  /** Whether files of different types can be among those. */
  mixesTypes?: boolean;
  /** Whether it can take text whose format has no mark, and so is not recognised. */
  takesUnknown?: boolean;
  /** Whether it is offered while the file is still being read. */
  takesUnread?: boolean;
  /** Whether the start page offers it with no file. */
  opensEmpty?: boolean;
  /** The element that does it, unless it needs no tab. `files` is all that the data panel holds. */
  open(
    chosen: readonly DataFile[],
    files: readonly DataFile[],
    server?: LocalServer,
  ): HTMLElement | Promise<HTMLElement | undefined>;
}

export interface Example {
  title: string;
  about: string;
  /** The first is opened; the rest are its partners. They are made at build time, by scripts/make-examples.ts. */
  files: string[];
  /** Whether they are all opened, as one. */
  together?: boolean;
  /** The label of its tool. */
  tool: string;
}

export const isView = (file: Description, kind: string): boolean =>
  file.type === kind || (file.type === 'view' && file.kind === kind);
