import type { GeneData } from '@egps/figures';
import { writeAlignment, writeDistances, writeTable, writeTrees } from '@egps/formats';
import type { SavedText } from '../core/files.ts';

function flagTable({ flags, locus }: GeneData): Iterable<string> {
  return writeTable([
    { name: 'species', values: flags.map(({ species }) => species) },
    { name: 'type', values: flags.map(({ type }) => type) },
    { name: 'codon', values: Float64Array.from(flags, ({ codon }) => codon) },
    { name: 'contig', values: flags.map(() => locus.contig) },
    { name: 'position', values: Float64Array.from(flags, ({ position }) => position) },
    { name: 'change', values: Float64Array.from(flags, ({ change }) => change ?? NaN) },
  ]);
}

/** What there is to save as text. */
export function textsOf(data: GeneData): SavedText[] {
  const { alignment, distances, tree, flags } = data;
  const texts: (SavedText | undefined)[] = [
    ['Alignment as FASTA', 'fasta', () => writeAlignment(alignment, 'fasta')],
    distances && ['Distances as PHYLIP', 'dist', () => writeDistances(distances, 'phylip')],
    tree && ['Tree as Newick', 'nwk', () => writeTrees([tree], 'newick')],
    flags.length > 0 ? ['Flags as TSV', 'flags.tsv', () => flagTable(data)] : undefined,
  ];
  return texts.filter((text) => text !== undefined);
}
