import { geneNameIn } from '@egps/genomes/internal';
import { counted } from '@egps/runtime/internal';
import { copyText } from '../ui/clipboard.ts';
import type { PopupItem } from '../ui/popup-menu.ts';
import type { Workspace } from './workspace.ts';

export function toggleLabels(workspace: Workspace, rows: readonly number[]): void {
  const [{ labelled }, given] = [workspace.view, new Set(rows)];
  const others = labelled.filter((row) => !given.has(row));
  workspace.edit({
    labelled: labelled.length - others.length === given.size ? others : [...others, ...given],
  });
}

/** What can be done with one point, or with those that are selected. */
export function pointMenu(workspace: Workspace, rows: readonly number[]): PopupItem[] {
  const names = rows.map((row) => workspace.findings.names[row]!);
  const what = (noun: string): string => (rows.length === 1 ? `the ${noun}` : counted(rows.length, noun));
  const labelled = new Set(workspace.view.labelled);
  const gene = rows.length === 1 ? geneNameIn(names[0]!) : '';
  return [
    {
      label: `${rows.every((row) => labelled.has(row)) ? 'Unpin' : 'Pin'} ${what('label')}`,
      keys: 'L',
      press: () => toggleLabels(workspace, rows),
    },
    { label: `Copy ${what('name')}`, press: () => void copyText(names.join('\n')) },
    ...(gene ? workspace.geneItems(gene) : []),
  ];
}
