import type { TreeFormat } from '@egps/formats';
import type { Task } from '@egps/runtime';
import type { SavedText } from '../core/files.ts';
import { phyloFormats } from '../phylo/runner.ts';
import { TreeEditor } from './editor.ts';

const FORMATS: [TreeFormat, label: string, suffix: string][] = [
  ['newick', 'Newick', 'nwk'],
  ['nhx', 'NHX', 'nhx'],
  ['nexus', 'NEXUS', 'nex'],
];

export function textsOf(editor: TreeEditor, task: Task): SavedText[] {
  return FORMATS.map(([format, label, suffix]) => [
    `Tree as ${label}`,
    suffix,
    async () => (await phyloFormats()).writeTrees([editor.tree], format, task),
  ]);
}
