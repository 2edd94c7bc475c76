import { findGenes } from '@egps/formats';
import type { ByteSource } from '@egps/formats';
import {
  ANCESTORS,
  baseName,
  contigKey,
  contigRemedy,
  formatRegion,
  intersect,
  mafBlocks,
  requireFormat,
  speciesOf,
} from '@egps/formats/internal';
import type { MafRow } from '@egps/formats/internal';
import { InputError, UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { grouped, listed, quoted } from '@egps/runtime/internal';
import { blockOf, countLetters } from './blocks.ts';
import type { Block, TextRow } from './blocks.ts';
import type { BlockQuery, FoundBlocks, FoundGene, GenomeSource } from './source.ts';
import { speciesKey } from './species.ts';

const textRow = ({ source, text }: MafRow): TextRow => ({ species: speciesOf(source), text });

/** Of files named after their chromosomes, as UCSC's are, the others need not be read. */
function filesFor(contig: string, files: readonly ByteSource[]): readonly ByteSource[] {
  const contigOf = (file: ByteSource): string | undefined =>
    /^(chr\w+)\.maf(\.b?gz)?$/i.exec(baseName(file))?.[1];
  const isOwn = (file: ByteSource): boolean => contigKey(contigOf(file) ?? '') === contigKey(contig);
  const isOther = (file: ByteSource): boolean =>
    !isOwn(file) && /^chr(\d+|[XYZWM])$/i.test(contigOf(file) ?? '');
  return files.some(isOwn) ? files.filter((file) => !isOther(file)) : files;
}

async function readBlocks(
  files: readonly ByteSource[],
  given: string | undefined,
  { contig, intervals }: BlockQuery,
  task: Task,
): Promise<FoundBlocks> {
  const [blocks, known, contigs] = [[] as Block[], new Set<string>(), new Set<string>()];
  let species: string | undefined;
  function isWanted(source: string): boolean {
    const name = speciesOf(source);
    if (name === '' || name === ANCESTORS) return false;
    if (!known.has(name) && (given === undefined || speciesKey(name) === speciesKey(given))) species ??= name;
    known.add(name);
    return true;
  }
  for (const file of filesFor(contig, files)) {
    await requireFormat(file, 'maf', task);
    for await (const stretch of mafBlocks(file, isWanted, task)) {
      for (const rows of stretch) {
        for (const row of rows) {
          if (speciesOf(row.source) !== species) continue;
          const own = row.source.slice(species.length + 1);
          contigs.add(own);
          const start = 1 + (row.strand === '+' ? row.start : row.sourceSize - row.start - row.size);
          if (
            contigKey(own) !== contigKey(contig) ||
            intersect(intervals, [start, start + row.size - 1]).length === 0
          )
            continue;
          if (countLetters(row.text) !== row.size)
            throw new InputError(
              `the row has ${grouped(countLetters(row.text))} bases, but its size is ${grouped(row.size)}`,
              {
                file: file.name,
                line: row.line,
              },
            );
          blocks.push(blockOf(textRow(row), start, row.strand, rows.map(textRow)));
        }
      }
    }
  }
  const file = files.length === 1 ? files[0]!.name : undefined;
  if (known.size === 0) throw new InputError('the alignment has no blocks', { file });
  if (!species)
    throw new InputError(`the alignment has no species ${quoted(given!)}`, {
      file,
      remedy: `It has ${listed([...known], 20)}`,
    });
  if (![...contigs].some((own) => contigKey(own) === contigKey(contig)))
    throw new InputError(`the alignment has no contig ${quoted(contig)} of ${species}`, {
      file,
      remedy: contigRemedy(contig, contigs),
    });
  return { species, blocks, known: [...known], isWhole: true };
}

async function lookUp(annotation: ByteSource | undefined, name: string, task: Task): Promise<FoundGene> {
  if (!annotation)
    throw new UsageError(
      `To find ${quoted(name)} in MAF files, give a GTF or GFF3 file too (--gtf). A region, such as chr1:100-200, needs none.`,
    );
  // A copy on a patch or a scaffold gives way to that on a chromosome.
  const genes = (await findGenes(annotation, name, task)).toSorted(
    (a, b) => Number(a.contig.length > 5) - Number(b.contig.length > 5),
  );
  const [gene] = genes;
  if (!gene)
    throw new InputError(`it has no gene ${quoted(name)}`, {
      file: annotation.name,
      remedy: 'Give the name or ID of a gene, a transcript or a protein',
    });
  if (genes.length > 1)
    task.onWarning?.(
      `${genes.length} genes are called ${quoted(name)}: ${listed(genes.map((each) => `${each.id} at ${formatRegion(each)}`))}. The first is used.`,
    );
  return { gene };
}

/** MAF files, with a GTF or GFF3 file if genes are to be found by name. The query species is by default that of the first row. */
export function localSource(
  { maf, gtf }: { maf: readonly ByteSource[]; gtf?: ByteSource | undefined },
  { species }: { species?: string | undefined } = {},
): GenomeSource {
  return {
    label: maf.length === 1 ? baseName(maf[0]!) : `${maf.length} MAF files`,
    findGene: (name, task) => lookUp(gtf, name, task),
    findBlocks: (query, task) => readBlocks(maf, species, query, task),
  };
}
