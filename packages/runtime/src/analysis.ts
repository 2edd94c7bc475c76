import type { Task } from './task.ts';

interface Described {
  /** The name on a form. */
  label: string;
  /** One or two sentences, for `--help` and tooltips. */
  help: string;
  /** The heading that it stands under, for a setting that most users leave alone. */
  group?: string;
}

export interface Choice {
  value: string;
  label: string;
}

interface OptionBase extends Described {
  /** What leaving the option out means, where no fixed value says it: "the window size". */
  whenAbsent?: string;
  /** Its flag, without the dashes. Default: the key that it is stored under. */
  flag?: string;
}

/** An option's type, with its default. */
export type OptionDescription = OptionBase &
  /** It is 1 or more, unless `zero` allows 0. */
  (
    | { type: 'size'; unit: 'bases'; zero?: boolean; default?: number }
    /** `pattern` admits further values, such as `partial:80` beside `partial:95`. */
    | { type: 'choice'; choices: readonly Choice[]; pattern?: RegExp; default?: string }
    | { type: 'choices'; choices: readonly Choice[]; default?: readonly string[] }
    /** Names from the user's data, in order. */
    | { type: 'names'; default?: undefined }
    /** A list of `{ name, samples }`, each typed as `NAME=a,b,c`. */
    | { type: 'sample-sets'; default?: undefined }
    | { type: 'number'; min?: number; max?: number; whole?: boolean; default?: number }
    | { type: 'switch'; default?: undefined }
    /** The command takes one that is `positional` by position, and requires it. */
    | { type: 'text'; placeholder: string; positional?: boolean; default?: undefined }
  );

export interface InputDescription extends Described {
  /** One byte source, a list of them, or a list of `{ name, source }`. */
  type: 'file' | 'files' | 'named-files';
  /** What stands for the file in `--help`. */
  placeholder: string;
  /** An optional input is given by this flag; the one required input, by position. */
  flag?: string;
  /** For one that is given by position, but may be left out. */
  optional?: boolean;
}

/**
 * An analysis, described once. The command's flags and help, an element's form
 * and its "Copy command" button are all made from this.
 */
export interface Analysis<Inputs = never, Options = never, Result = unknown> {
  /** The subcommand of `egps`. */
  name: string;
  title: string;
  summary: string;
  example: string;
  /** The types of data, as detected, that suit its main input. */
  accepts: readonly string[];
  inputs: Readonly<Record<string, InputDescription>>;
  options: Readonly<Record<string, OptionDescription>>;
  run(inputs: Inputs, options: Options, task?: Task): Promise<Result>;
  /** The result as the command writes it, in pieces. */
  toText?(result: Result): Iterable<string> | AsyncIterable<string>;
  /** In place of `toText`, for a result that is a file of its own kind. `--json` then reports on it. */
  file?: {
    /** The work may go on while these are read, and the notes are then complete only afterwards. */
    bytes(result: Result): Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
    /** What the name of the output implies, such as its compression. */
    optionsFor?(name: string): object;
    /** For a file that by default goes beside the input: what is added to the input's name. */
    suffix?(result: Result): string;
  };
  /** The result as plain values, for `--json`. */
  toJson(result: Result): Record<string, unknown>;
  /** What a reader must know to interpret the result, such as its denominator. */
  notes(result: Result): string[];
}
