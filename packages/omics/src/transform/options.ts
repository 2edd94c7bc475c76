import type { OptionDescription } from '@egps/runtime';
import { choicesOf } from '@egps/runtime/internal';

/** They are applied in this order. */
export interface TransformOptions {
  transpose?: boolean | undefined;
  /** The base of a logarithm: `e`, or a number above 1. */
  log?: 'e' | number | undefined;
  /** What is added first: 1 (the default), nothing, or 1 and the size of the matrix's least value. */
  logShift?: 'one' | 'none' | 'minimum' | undefined;
  /** How many of the most variable rows to keep. */
  top?: number | undefined;
  transform?: 'none' | 'z-score' | 'min-max' | 'box-cox' | undefined;
  /** What `transform` works along. Default: `rows`. */
  by?: 'rows' | 'columns' | undefined;
}

const group = 'Transform';

export const TRANSFORM_OPTIONS: Record<keyof TransformOptions, OptionDescription> = {
  transpose: { type: 'switch', group, label: 'Transpose', help: 'Swap rows and columns before all else.' },
  log: {
    type: 'choice',
    group,
    label: 'Logarithm',
    help: 'The base of a logarithm of every value. Any number above 1 will do.',
    choices: choicesOf({ 2: 'Base 2', 10: 'Base 10', e: 'Natural' }),
    pattern: /^(?!1(\.0*)?$)[1-9]\d*(\.\d+)?$/,
    whenAbsent: 'none',
  },
  logShift: {
    type: 'choice',
    flag: 'log-shift',
    group,
    label: 'Before the logarithm',
    help: "What is added first. With minimum it is 1 and the size of the matrix's least value.",
    choices: choicesOf({ one: 'Add 1', none: 'Add nothing', minimum: 'Add |minimum| + 1' }),
    whenAbsent: 'one',
  },
  top: {
    type: 'number',
    whole: true,
    min: 1,
    group,
    label: 'Most variable rows',
    help: 'Keep this many rows, by their variance after the logarithm.',
    whenAbsent: 'all',
  },
  transform: {
    type: 'choice',
    group,
    label: 'Transform',
    help: 'The z-score uses the SD with n − 1. Box-Cox needs positive values, and takes the power from −2 to 2 that makes them most normal.',
    choices: choicesOf({ none: 'None', 'z-score': 'Z-score', 'min-max': 'Min-max', 'box-cox': 'Box-Cox' }),
    whenAbsent: 'none',
  },
  by: {
    type: 'choice',
    group,
    label: 'Transform by',
    help: 'Whether each row or each column is transformed on its own.',
    choices: choicesOf({ rows: 'Row', columns: 'Column' }),
    whenAbsent: 'rows',
  },
};
