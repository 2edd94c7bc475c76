import type { Alignment } from '../alignment/alignment.ts';
import { lettersOf, padded, requireDistinct } from '../alignment/writing.ts';
import { withAnnotationsAs } from '../newick/annotations.ts';
import { isTip } from '../newick/tree.ts';
import type { Tree } from '../newick/tree.ts';
import { newickText } from '../newick/write.ts';
import { quoteWord } from './commands.ts';

function* dataBlock({ names, sequences, columns, alphabet }: Alignment): Generator<string> {
  requireDistinct(names, 'NEXUS');
  const isRna =
    sequences.some((sequence) => sequence.includes(85)) &&
    !sequences.some((sequence) => sequence.includes(84));
  const type = alphabet === 'protein' ? 'protein' : isRna ? 'rna' : 'dna';
  yield `begin data;\n  dimensions ntax=${names.length} nchar=${columns};\n  format datatype=${type} missing=? gap=-;\n  matrix\n`;
  for (const [row, label] of padded(names.map(quoteWord), 2).entries())
    yield `${label}${lettersOf(sequences[row]!)}\n`;
  yield '  ;\nend;\n';
}

/** Tips are written as numbers, as some programs misread a quoted name inside a tree. */
function* treesBlock(trees: readonly Tree[]): Generator<string> {
  const taxa = [
    ...new Set(
      trees.flatMap((tree) => tree.labels.filter((label, node) => label !== '' && isTip(tree, node))),
    ),
  ];
  const keys = new Map(taxa.map((taxon, at) => [taxon, String(at + 1)]));
  yield 'begin trees;\n';
  if (taxa.length > 0)
    yield `  translate\n${taxa.map((taxon, at) => `    ${at + 1} ${quoteWord(taxon)}`).join(',\n')}\n  ;\n`;
  for (const [at, tree] of trees.entries()) {
    const labels = tree.labels.map((label, node) => (isTip(tree, node) ? (keys.get(label) ?? '') : label));
    const rooting = tree.rooted === undefined ? '' : tree.rooted ? '[&R] ' : '[&U] ';
    yield `  tree ${quoteWord(tree.name || `tree${at + 1}`)} = ${rooting}${newickText({ ...withAnnotationsAs(tree, 'nexus'), labels }, String, true)}\n`;
  }
  yield 'end;\n';
}

export function* writeNexus({
  alignment,
  trees,
}: {
  alignment?: Alignment | undefined;
  trees?: readonly Tree[] | undefined;
}): Generator<string> {
  yield '#NEXUS\n';
  if (alignment) yield* dataBlock(alignment);
  if (trees) yield* treesBlock(trees);
}
