import { writeAlignment } from '@egps/formats';
import type { Alignment, AlignmentFormat } from '@egps/formats';
import type { Task } from '@egps/runtime';
import type { SavedText } from '../core/files.ts';

const FORMATS: [format: AlignmentFormat, label: string, suffix: string][] = [
  ['fasta', 'FASTA', 'fasta'],
  ['clustal', 'Clustal', 'aln'],
  ['msf', 'MSF', 'msf'],
  ['mega', 'MEGA', 'meg'],
  ['paml', 'PAML', 'pml'],
  ['phylip', 'PHYLIP', 'phy'],
  ['nexus', 'NEXUS', 'nex'],
];

/** `what` says whether it is the whole alignment or a selection. */
export function textsOf(what: string, alignment: () => Alignment, task: Task): SavedText[] {
  return FORMATS.map(([format, label, suffix]) => [
    `${what} as ${label}`,
    suffix,
    () => writeAlignment(alignment(), format, {}, task),
  ]);
}
