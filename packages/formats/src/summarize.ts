import { counted, grouped } from '@egps/runtime/internal';
import type { Description } from './describe.ts';

const LABELS: Record<string, string> = {
  clustal: 'Clustal',
  newick: 'Newick',
  stockholm: 'Stockholm',
  eheatmap: '.eheatmap',
};

/** A description in words: what the file is, and the figures that matter. */
export function summarize(file: Description): { title: string; facts: string[] } {
  const label = LABELS[file.format] ?? file.format.toUpperCase();
  switch (file.type) {
    case 'distances':
      return { title: 'Distance matrix', facts: [counted(file.taxa, 'taxon', 'taxa')] };
    case 'species':
      return { title: 'Species of a MAF file', facts: [counted(file.species, 'species', 'species')] };
    case 'variants': {
      const facts = [counted(file.samples, 'sample')];
      if (file.records !== undefined)
        facts.push(counted(file.records, 'record'), counted(file.contigs!, 'contig'));
      return { title: `Variants (VCF${file.version ? ` ${file.version}` : ''})`, facts };
    }
    case 'index':
      return { title: 'Index of a VCF', facts: [counted(file.contigs, 'contig')] };
    case 'regions':
      return {
        title: 'Regions (BED)',
        facts: [
          counted(file.regions, 'region'),
          counted(file.bases, 'base'),
          counted(file.contigs, 'contig'),
        ],
      };
    case 'genome-alignment':
      return {
        title: `Genome alignment (${label})`,
        facts: [counted(file.blocks, 'block'), counted(file.species, 'species', 'species')],
      };
    case 'genes':
      return {
        title: 'Genes (GTF or GFF3)',
        facts: [counted(file.genes, 'gene'), counted(file.features, 'feature')],
      };
    case 'alignment':
      return {
        title: `${file.alphabet === 'protein' ? 'Protein' : 'Nucleotide'} alignment (${label})`,
        facts: [counted(file.sequences, 'sequence'), counted(file.columns, 'column')],
      };
    case 'sequences':
      return {
        title: `Unaligned ${file.alphabet} sequences (FASTA)`,
        facts: [
          counted(file.sequences, 'sequence'),
          `${grouped(file.shortest)} to ${grouped(file.longest)} sites`,
        ],
      };
    case 'tree': {
      const tips = counted(file.tips, 'tip');
      const facts = file.trees > 1 ? [counted(file.trees, 'tree'), `${tips} in the first`] : [tips];
      return { title: `Tree (${label})`, facts };
    }
    case 'samples':
      return { title: 'List of samples or genes', facts: [counted(file.samples, 'name')] };
    case 'populations':
      return {
        title: 'Table of samples',
        facts: [counted(file.samples, 'sample'), counted(file.populations, 'group')],
      };
    case 'scan':
      return { title: 'Scan table', facts: [counted(file.rows, 'window'), counted(file.columns, 'column')] };
    case 'matrix':
      return {
        title: file.format === 'matrix' ? 'Matrix' : `Matrix (${label})`,
        facts: [counted(file.rows, 'row'), counted(file.columns, 'column')],
      };
    case 'demography':
      return { title: 'Demographic model (Demes)', facts: [counted(file.populations, 'population')] };
    case 'circrna':
      return {
        title: 'circRNAs (CIRI)',
        facts: [counted(file.circRnas, 'circRNA'), counted(file.junctionReads, 'BSJ read')],
      };
    case 'insert-lengths':
      return {
        title: 'Library lengths (CIRI-AS)',
        facts: [
          counted(file.pairs, 'insert'),
          ...(file.meanLength ? [`mean ${Math.round(file.meanLength)} bases`] : []),
        ],
      };
    case 'view':
      return { title: 'Saved view', facts: [file.kind] };
  }
}
