import type { Task } from '@egps/runtime';
import { requireFormat } from '../detect.ts';
import type { ByteSource } from '../source/byte-source.ts';
import { literalPattern } from '../text/pattern.ts';
import { assembleGenes } from './assemble.ts';
import { attributeOf, featuresOf } from './features.ts';
import type { Feature } from './features.ts';
import { withoutVersion } from './gene.ts';
import type { Gene } from './gene.ts';

/** More than the longest gene, in bases. */
const REACH = 5e6;
const MOST_CHECKED_LINES = 200;

async function gather(features: AsyncIterable<Feature[]>): Promise<Feature[]> {
  const stretches: Feature[][] = [];
  for await (const stretch of features) stretches.push(stretch);
  return stretches.flat();
}

/** One pass finds the lines with the name, and a second reads those around them, so a whole genome's file is never held. */
async function featuresAround(source: ByteSource, name: string, task: Task): Promise<Feature[]> {
  const canRepeat = (await source.size()) !== undefined || /^https?:/.test(source.name);
  if (!canRepeat) return gather(featuresOf(source, () => true, task));
  // GFF3 may escape any punctuation.
  const words = name.split(/[^\p{L}\p{N}_]+/u).map(literalPattern);
  const mention = new RegExp(`${words.join('.{1,9}')}(?![a-z\\d])`, 'i');
  const spans = new Map<string, [low: number, high: number]>();
  let seen = 0;
  for await (const features of featuresOf(
    source,
    (text) => seen++ < MOST_CHECKED_LINES || mention.test(text),
    task,
  )) {
    for (const { contig, start, end, attributes } of features) {
      if (![...attributes.values()].flat().some((value) => mention.test(value))) continue;
      const [low, high] = spans.get(contig) ?? [start, end];
      spans.set(contig, [Math.min(low, start), Math.max(high, end)]);
    }
  }
  if (spans.size === 0) return [];
  const isNear = (text: string): boolean => {
    const [, contig, start] = /^([\w.|-]+)\t[^\t]+\t[^\t]+\t(\d+)\t/.exec(text) ?? [];
    const span = spans.get(contig!);
    return (
      contig === undefined ||
      (span !== undefined && Number(start) >= span[0] - REACH && Number(start) <= span[1] + REACH)
    );
  };
  return gather(featuresOf(source, isNear, task));
}

/**
 * The genes of a GTF or GFF3 file that have this name or ID, or else a transcript or protein that has.
 * Case counts only where it tells genes apart, and an accession's version does not count.
 */
export async function findGenes(source: ByteSource, name: string, task: Task = {}): Promise<Gene[]> {
  await requireFormat(source, 'annotation', task);
  const wanted = withoutVersion(name.trim().normalize());
  const genes = assembleGenes(await featuresAround(source, wanted, task));
  const own = (gene: Gene): (string | undefined)[] => [gene.name, gene.id];
  const ofParts = (gene: Gene): (string | undefined)[] =>
    gene.transcripts.flatMap((each) => [each.id, each.name, each.protein]);
  for (const namesOf of [own, ofParts]) {
    for (const fold of [String, (text: string): string => text.toLowerCase()]) {
      const found = genes.filter((gene) =>
        namesOf(gene).some((each) => each && fold(withoutVersion(each)) === fold(wanted)),
      );
      if (found.length > 0) return found;
    }
  }
  return [];
}

/** Reads the file through. `first` is the name of its first gene. */
export async function surveyAnnotation(
  source: ByteSource,
  task: Task,
): Promise<{ genes: number; features: number; first: string | null }> {
  const [ids, survey] = [new Set<string>(), { genes: 0, features: 0, first: null as string | null }];
  let last = '';
  const count = (text: string): boolean => {
    // Most lines are plain, and need not be taken apart.
    const [, type, rest] = /^[^\t#]+\t[^\t]+\t(\w+)(?:\t\d+){2}(?:\t[^\t]+){3}\t([^"].*)/.exec(text) ?? [];
    if (type === undefined || survey.features < MOST_CHECKED_LINES) return true;
    survey.features++;
    survey.genes += Number(type.endsWith('gene'));
    const id = survey.genes > 0 ? undefined : /gene_id[ =]"?([^";]+)/.exec(rest!)?.[1];
    // A copy, as a slice would keep its whole stretch of the file in memory.
    if (id && id !== last) ids.add((last = id.split('').join('')));
    return false;
  };
  for await (const features of featuresOf(source, count, task)) {
    for (const feature of features) {
      const isGene = feature.type.endsWith('gene');
      survey.features++;
      survey.genes += Number(isGene);
      const id =
        attributeOf(feature, 'gene_id') ??
        (feature.type === 'mrna' ? attributeOf(feature, 'parent', 'id') : undefined);
      if (id) ids.add(id);
      if (id ?? isGene)
        survey.first ??= attributeOf(feature, 'gene_name', ...(isGene ? ['name', 'id'] : [])) ?? id ?? null;
    }
  }
  return { ...survey, genes: survey.genes || ids.size };
}
