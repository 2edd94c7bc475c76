import type { ByteSource } from '@egps/formats';
import type { IconNode } from 'lucide';
import type { Ask } from '../ui/ask.ts';
import type { TreeEditor } from './editor.ts';

/** What commands and controls work with. */
export interface Workspace {
  editor: TreeEditor;
  ask: Ask;
  /** Opens collapsed clades, and zooms, until these nodes can be seen. */
  reveal(nodes: readonly number[]): void;
  /** Hands a saved view to the page, if that has asked for them. */
  handOver: ((file: File) => void) | undefined;
  useTable(source: ByteSource): void;
  /** Shows an action's failure in place. */
  attempt(action: () => Promise<void> | void): () => void;
}

/** What is selected, as commands need it. */
export interface Target {
  heads: number[];
  /** The only head, if there is one. */
  node: number | undefined;
  /** The heads that are not tips. */
  clades: number[];
}

/** One thing to do, for the menus, the toolbar and the keyboard alike. */
export interface Command {
  label: string;
  /** Such as `R`, `Shift+L` or `Ctrl+X`. Ctrl is also Command. */
  keys?: string;
  icon?: IconNode;
  /** Default: always. */
  applies?(target: Target, workspace: Workspace): unknown;
  run(target: Target, workspace: Workspace): Promise<void> | void;
}

export function targetOf({ selection: { heads }, prepared }: TreeEditor): Target {
  return {
    heads,
    node: heads.length === 1 ? heads[0] : undefined,
    clades: heads.filter((node) => !prepared.isTip(node)),
  };
}

export const hasOne = ({ node }: Target): boolean => node !== undefined;
export const hasSome = ({ heads }: Target): boolean => heads.length > 0;
export const hasClades = ({ clades }: Target): boolean => clades.length > 0;
