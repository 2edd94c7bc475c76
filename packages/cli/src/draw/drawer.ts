import type { Figure } from '@egps/figures';
import type { ByteSource, Format } from '@egps/formats';
import type { Analysis, Task } from '@egps/runtime';

/** What `egps draw` does for one kind of figure. */
export interface Drawer<Inputs = never, Options = never> {
  kind: string;
  /** As in "This is no heat map". */
  noun: string;
  /** Its own files and flags, which are refused for other figures. */
  inputs?: Analysis['inputs'];
  options?: Analysis['options'];
  /** The files and flags of another drawer that it takes too. */
  shares?: readonly string[];
  /** The figure of a file that is no saved view, if it is of this kind. */
  open?(
    format: Format | undefined,
    inputs: Inputs & { file: ByteSource },
    options: Options,
    task: Task,
  ): Promise<Figure | undefined>;
  /** The figure, which is of this kind, as the flags change it. */
  adjust?(figure: Figure, inputs: Inputs, options: Options, task: Task): Figure | Promise<Figure>;
}
