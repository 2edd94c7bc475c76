import type { AlignmentLayout } from '@egps/figures/internal';
import { grouped } from '@egps/runtime/internal';
import { html } from 'lit';
import type { Tooltip } from '../figure/figure-element.ts';

const GAP = 45;

/** Of a cell, a name or a column. */
export function tooltipOf(
  { alignment, consensus }: AlignmentLayout,
  row: number | undefined,
  column: number | undefined,
): Tooltip | undefined {
  if (column === undefined)
    return row === undefined ? undefined : { content: html`<strong>${alignment.names[row]}</strong>` };
  const common = html`<p>
    Consensus ${String.fromCharCode(consensus.letterAt(column))},
    ${(100 * consensus.shareAt(column)).toFixed(1)}%
  </p>`;
  if (row === undefined) return { content: html`<strong>Column ${grouped(column + 1)}</strong>${common}` };
  const sequence = alignment.sequences[row]!;
  let position = 0;
  for (let at = 0; at <= column; at++) if (sequence[at] !== GAP) position++;
  const what =
    sequence[column] === GAP
      ? 'A gap after position'
      : `${String.fromCharCode(sequence[column]!)} at position`;
  return {
    content: html`<strong>${alignment.names[row]}</strong>
      <p>Column ${grouped(column + 1)}. ${what} ${grouped(position)}</p>
      ${common}`,
  };
}
