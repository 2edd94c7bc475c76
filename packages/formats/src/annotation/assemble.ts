// From features, in any order, to genes.
import { toIntervals } from '../bed/intervals.ts';
import type { Intervals } from '../bed/intervals.ts';
import { attributeOf } from './features.ts';
import type { Feature } from './features.ts';
import type { Gene, Transcript } from './gene.ts';

const CODING = /^(cds|stop_codon)$/;
const PIECE = /^(exon|cds|stop_codon|\w*utr)$/;
/** The better mark comes first. */
const CANONICAL = [/^ensembl_canonical$/i, /^(mane|refseq)[ _]select$/i, /^appris_principal(_1)?$/i];

/** A transcript's own line and its gene's, where the file has them, and its exons and coding parts. */
interface Draft {
  id: string;
  geneId: string;
  own: Feature | undefined;
  gene: Feature | undefined;
  pieces: Feature[];
}

function union(features: readonly Feature[]): Intervals {
  return toIntervals(
    features.map(({ start }) => start),
    features.map(({ end }) => end),
  );
}

/** Ensembl and RefSeq put the type before an ID. */
function bareId(id: string): string {
  return id.replace(/^((gene|transcript|CDS):|(gene|rna|cds)-)(?=.)/, '');
}

function draftsOf(features: readonly Feature[]): Draft[] {
  // An ID may come again at another place, as on X and Y.
  const keyOf = ({ contig, strand }: Feature, id: string | undefined): string =>
    `${contig}\t${strand}\t${id}`;
  const [genes, others] = [new Map<string, Feature>(), new Map<string, Feature>()];
  for (const feature of features) {
    const id = attributeOf(feature, 'id');
    if (feature.type.endsWith('gene'))
      genes.set(keyOf(feature, id ?? attributeOf(feature, 'gene_id')), feature);
    else if (!/^(start_codon|selenocysteine|intron)$/.test(feature.type) && !PIECE.test(feature.type))
      others.set(keyOf(feature, id ?? attributeOf(feature, 'transcript_id')), feature);
  }
  const drafts = new Map<string, Draft>();
  for (const piece of features.filter(({ type }) => PIECE.test(type))) {
    const alone = attributeOf(piece, 'transcript_id', 'gene_id', 'id', 'name');
    for (const id of piece.attributes.get('parent') ?? (alone ? [alone] : [])) {
      const own = others.get(keyOf(piece, id));
      const geneId = (own && attributeOf(own, 'parent', 'gene_id')) ?? attributeOf(piece, 'gene_id') ?? id;
      const key = keyOf(piece, `${geneId}\t${id}`);
      if (!drafts.has(key))
        drafts.set(key, { id, geneId, own, gene: genes.get(keyOf(piece, geneId)), pieces: [] });
      drafts.get(key)!.pieces.push(piece);
    }
  }
  // A gene with no parts is one exon.
  const used = new Set([...drafts.values()].map(({ gene }) => gene));
  const bare = [...genes.values()].filter((gene) => !used.has(gene));
  return [
    ...drafts.values(),
    ...bare.map((gene) => {
      const id = attributeOf(gene, 'id', 'gene_id', 'name') ?? '';
      return { id, geneId: id, own: undefined, gene, pieces: [gene] };
    }),
  ];
}

function rankOf({ own, pieces }: Draft): number {
  const tags = (own ?? pieces[0]!).attributes.get('tag') ?? [];
  const rank = CANONICAL.findIndex((mark) => tags.some((tag) => mark.test(tag)));
  return rank < 0 ? Infinity : rank;
}

function transcriptOf({ id, own, pieces }: Draft, canonical: boolean): Transcript {
  const coding = pieces.filter(({ type }) => CODING.test(type)).toSorted((a, b) => a.start - b.start);
  const first = coding.at(pieces[0]!.strand === '+' ? 0 : -1);
  return {
    id: bareId(id),
    name: (own && attributeOf(own, 'transcript_name', 'name')) ?? attributeOf(pieces[0]!, 'transcript_name'),
    protein: first && attributeOf(first, 'protein_id'),
    canonical,
    exons: union(pieces),
    coding: union(coding),
    phase: first?.phase,
  };
}

function geneOf(drafts: readonly Draft[]): Gene {
  const { geneId, gene, own, pieces } = drafts[0]!;
  const best = Math.min(...drafts.map(rankOf));
  const transcripts = drafts.map((draft) => transcriptOf(draft, best < Infinity && rankOf(draft) === best));
  const names = [
    gene && attributeOf(gene, 'gene_name', 'name', 'gene'),
    ...[own, pieces[0]].map((feature) => feature && attributeOf(feature, 'gene_name', 'gene')),
  ];
  return {
    id: bareId(geneId),
    name: names.find(Boolean) ?? bareId(geneId),
    contig: pieces[0]!.contig,
    strand: pieces[0]!.strand,
    start: Math.min(gene?.start ?? Infinity, ...transcripts.map(({ exons }) => exons[0]!)),
    end: Math.max(gene?.end ?? 0, ...transcripts.map(({ exons }) => exons.at(-1)!)),
    transcripts,
  };
}

export function assembleGenes(features: readonly Feature[]): Gene[] {
  const byGene = new Map<string, Draft[]>();
  for (const draft of draftsOf(features)) {
    const { contig, strand } = draft.pieces[0]!;
    const key = `${contig}\t${strand}\t${draft.geneId}`;
    byGene.set(key, [...(byGene.get(key) ?? []), draft]);
  }
  return [...byGene.values()].map(geneOf);
}
