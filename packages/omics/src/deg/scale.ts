import type { Matrix } from '@egps/formats';
import { InputError } from '@egps/runtime';
import { findCell } from '../matrix.ts';
import { momentsOf } from '../statistics/moments.ts';
import type { ExpressionScale } from './options.ts';

/** No measurement is 2 to a greater power than this. */
export const LARGEST_LOG = 50;

export const isFraction = (value: number): boolean => Math.abs(value % 1) > 0;

function apparentScale({ values }: Matrix): ExpressionScale {
  const { least, most } = momentsOf(values);
  if (least >= 0 && most > LARGEST_LOG && !values.some(isFraction)) return 'counts';
  return Math.max(most, -least) > LARGEST_LOG ? 'linear' : 'log2';
}

const LOOKS: Record<ExpressionScale, string> = {
  counts: 'read counts, as they are whole numbers and none is negative',
  linear: `linear, as some are beyond ${LARGEST_LOG}`,
  log2: `log2, as none is beyond ${LARGEST_LOG}`,
};

/** The scale that was given, held against the values; or else the one that they seem to have. */
export function settleScale(
  matrix: Matrix,
  given: ExpressionScale | undefined,
  warn: (message: string) => void,
): ExpressionScale {
  const apparent = apparentScale(matrix);
  if (!given) {
    warn(
      `No scale was given. The values are taken as ${LOOKS[apparent]}. Set the scale to confirm or change that.`,
    );
    return apparent;
  }
  const negative = findCell(matrix, (value) => value < 0);
  const fraction = findCell(matrix, isFraction);
  if (given === 'counts' && negative)
    throw new InputError(`counts cannot be negative, but ${negative}`, {
      remedy: 'Set the scale to log2 or linear',
    });
  if (given === 'counts' && fraction)
    warn(
      apparent === 'log2'
        ? `The scale is counts, but the values look like logarithms: none is beyond ${LARGEST_LOG}, and ${fraction}.`
        : `The scale is counts, but ${fraction}. Estimated counts will do; TPM and FPKM are linear values.`,
    );
  if (given === 'log2' && apparent !== 'log2')
    warn(
      `The scale is log2, but the values look ${apparent === 'counts' ? 'like read counts' : 'linear'}: ${findCell(matrix, (value) => Math.abs(value) > LARGEST_LOG)}. If they are, the fold changes are wrong.`,
    );
  if (given === 'linear' && apparent === 'log2' && fraction)
    warn(
      `The scale is linear, but the values look like logarithms: none is beyond ${LARGEST_LOG}. If they are, the fold changes are logged twice.`,
    );
  else if (given === 'linear' && negative) warn(`The scale is linear, but ${negative}.`);
  if (given === 'linear' && apparent === 'counts')
    warn(
      'The scale is linear, but the values look like read counts. If they are, they have not been normalised for depth.',
    );
  return given;
}
