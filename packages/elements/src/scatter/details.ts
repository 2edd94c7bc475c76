import { shortNumber, shortP } from '@egps/figures/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import type { Workspace } from './workspace.ts';

export interface NumberColumn {
  title: string;
  values: Float64Array;
  format: (value: number) => string;
}

const plain = (value: number): string => shortNumber(value, 3).replace('Infinity', '∞');

/** Those that have any value. */
export function numberColumns({ findings, titles }: Workspace): NumberColumn[] {
  return [
    { title: titles[0], values: findings.change, format: plain },
    { title: 'Adj. P', values: findings.pAdjusted, format: shortP },
    { title: 'P', values: findings.p, format: shortP },
    { title: titles[1], values: findings.level, format: plain },
    { title: titles[2], values: findings.statistic, format: (value: number) => shortNumber(value, 4) },
  ].filter(({ values }) => values.some((value) => !Number.isNaN(value)));
}

export function valueLines(lines: readonly (readonly [title: string, text: string])[]): TemplateResult[] {
  return lines.map(
    ([title, text]) =>
      html`<div class="row"><span class="clipped">${title}</span><span class="end">${text}</span></div>`,
  );
}

export function rowDetails(workspace: Workspace, row: number): TemplateResult {
  const [name, id] = [workspace.findings.names[row], workspace.ids[row]];
  return html`<strong>${name || `Row ${row + 1}`}</strong
    >${id === name ? nothing : html`<p class="muted">${id}</p>`}
    ${valueLines(numberColumns(workspace).map(({ title, values, format }) => [title, format(values[row]!)]))}`;
}
