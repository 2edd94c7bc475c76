import type { Gene, Intervals, Transcript } from '@egps/formats';
import { withoutVersion } from '@egps/formats/internal';
import { InputError } from '@egps/runtime';
import { listed, quoted } from '@egps/runtime/internal';
import { lengthOf } from './intervals.ts';

export type GenePart = 'gene' | 'exons' | 'introns' | 'cds' | 'fourfold';

export const PART_LABELS: Record<GenePart, string> = {
  gene: 'Whole gene',
  exons: 'Exons',
  introns: 'Introns',
  cds: 'Coding sequence',
  fourfold: 'Fourfold sites',
};

/** By the ID or name of itself or of its protein. */
export function transcriptNamed({ transcripts }: Gene, given: string): Transcript | undefined {
  const key = (name: string): string => withoutVersion(name.trim()).toLowerCase();
  return transcripts.find(({ id, name, protein }) =>
    [id, name, protein].some((each) => each && key(each) === key(given)),
  );
}

/** The one named; or else the canonical one; or else that with the longest coding sequence, or the longest. */
export function chooseTranscript(gene: Gene, name: string | undefined): Transcript {
  const [best] = gene.transcripts.toSorted(
    (a, b) =>
      Number(b.canonical) - Number(a.canonical) ||
      lengthOf(b.coding) - lengthOf(a.coding) ||
      lengthOf(b.exons) - lengthOf(a.exons),
  );
  if (!best) throw new InputError(`the gene ${quoted(gene.name)} has no transcript`);
  const chosen = name && name.toLowerCase() !== 'canonical' ? transcriptNamed(gene, name) : best;
  if (chosen) return chosen;
  throw new InputError(`the gene ${quoted(gene.name)} has no transcript ${quoted(name!)}`, {
    remedy: `It has ${listed(
      gene.transcripts.map(({ id }) => id),
      20,
    )}`,
  });
}

/** The stretches of the contig that a part is made of. */
export function intervalsOf(part: GenePart, gene: Gene, { id, exons, coding }: Transcript): Intervals {
  const introns = exons.slice(1, -1).map((edge, at) => (at % 2 ? edge - 1 : edge + 1));
  const intervals = { gene: [gene.start, gene.end], exons, introns, cds: coding, fourfold: coding }[part];
  if (intervals.length > 0) return intervals;
  throw new InputError(
    `the transcript ${quoted(id)} has no ${part === 'introns' ? part : 'coding sequence'}`,
    {
      remedy: 'Choose another part or another transcript',
    },
  );
}
