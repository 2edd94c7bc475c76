// The interface between the workbench and a plugin. It has types only.
import type { ByteSource } from '@egps/formats';
import type { Task } from '@egps/runtime';

export interface PluginAuthors {
  organisation?: string;
  people?: readonly string[];
  /** An http or https address. */
  website?: string;
}

/** What a plugin's module exports. */
export interface Plugin {
  /** The version of this interface that it is written for. Default: 1. */
  apiVersion?: 1;
  name: string;
  authors: PluginAuthors;
  /** The text of an SVG picture, or the data URL of any picture. */
  icon?: string;
  /** The types of data that it takes, as `egps info` names them. */
  accepts: readonly string[];
  /** The content of its tab. */
  panel(host: PluginHost): HTMLElement | Promise<HTMLElement>;
}

export interface PluginFile {
  name: string;
  type: string;
  format: string;
  source: ByteSource;
}

export interface PluginRecord {
  title: string;
  options: object;
  inputs: readonly PluginFile[];
  /** A text file, which is what the record opens. */
  result?: File;
}

export interface PluginHost {
  readonly apiVersion: 1;
  /** It aborts when the tab is closed. */
  readonly signal: AbortSignal;
  readonly files: {
    /** The imported files of the types that it accepts. */
    all(): PluginFile[];
    /** Those of them that are selected in the data panel. */
    selected(): PluginFile[];
    /** The listener is called at each change to either, until the tab is closed. */
    onChange(listener: () => void): void;
    /** Lets the user import files, or a folder. */
    import(what?: 'files' | 'folder'): Promise<void>;
  };
  /** Runs work with its progress, and a button to cancel it, in the status bar. `signal` cancels it too. */
  runTask<Result>(
    title: string,
    work: (task: Task & { signal: AbortSignal }) => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result>;
  /** Adds a result to the data, and opens it if it is a saved view. */
  open(file: File): void;
  readonly history: {
    add(record: PluginRecord): Promise<void>;
    /** From the newest. `time` is in milliseconds since 1970. */
    list(): { title: string; time: number; options: object; command: string | null; note: string }[];
  };
}
