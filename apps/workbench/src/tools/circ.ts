import type { ByteSource } from '@egps/formats';
import type { DataFile } from '../data/data-file.ts';
import { ofType } from './partners.ts';
import { isView } from './tool.ts';
import type { Example, Tool } from './tool.ts';

/** The start of a name, which CIRI gives to all the files of a run. */
function runOf({ name }: ByteSource): string {
  return name.replace(/(_jav\.|_library_length\.|_merge_circRNA_detail\.).*$/is, '');
}

/** The one of the list's own run, or else the only one. Among several others, the user must choose. */
function findLibrary(list: ByteSource, files: readonly DataFile[]): ByteSource | undefined {
  const libraries = ofType(files, 'insert-lengths');
  return (
    libraries.findLast((library) => runOf(library) === runOf(list)) ??
    (libraries.length === 1 ? libraries[0] : undefined)
  );
}

export const CIRC_TOOLS: Tool[] = [
  {
    label: 'circRNA isoforms',
    help: "Reads, splices and isoforms from CIRI-AS or CIRI-full, on disk or at an address. The run's library file in this panel is used.",
    suits: (file) => isView(file, 'circrna'),
    opensEmpty: true,
    open([list], files) {
      const library = list?.description?.type === 'circrna' ? findLibrary(list.source, files) : undefined;
      const data = list && [list.source, ...(library ? [library] : [])];
      return Object.assign(document.createElement('egps-circrna'), { controls: true, data });
    },
  },
];

export const CIRC_EXAMPLES: Example[] = [
  {
    title: 'Circular RNAs and their isoforms',
    about: 'Simulated back-splice reads of six circRNAs, with skipped exons and a retained intron.',
    files: ['simulated_jav.list', 'simulated_library_length.list'],
    tool: 'circRNA isoforms',
  },
];
