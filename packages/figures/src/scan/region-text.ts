import { parseRegion } from '@egps/formats';
import { contigRemedy, formatRegion } from '@egps/formats/internal';
import { UsageError } from '@egps/runtime';
import { quoted } from '@egps/runtime/internal';
import type { ScanLayout } from './layout.ts';
import type { ScanView } from './view.ts';

type Axis = ScanLayout['axis'];

/** The region that a user typed; nothing at all means everything. */
export function regionFromText(text: string, axis: Axis): ScanView['region'] {
  if (text.trim() === '') return null;
  const { contig: chrom, start, end } = parseRegion(text, (name) => axis.contigNamed(name) !== undefined);
  const contig = axis.contigNamed(chrom);
  if (!contig) {
    throw new UsageError(
      `The scan has no contig ${quoted(chrom)}. ${contigRemedy(
        chrom,
        axis.contigs.map(({ name }) => name),
      )}.`,
    );
  }
  if (start > contig.last || end < contig.first) {
    throw new UsageError(
      `The scan's windows there lie in ${formatRegion({ contig: chrom, start: contig.first, end: contig.last })}.`,
    );
  }
  const margin = Math.max(0, axis.narrowest * axis.length - (end - start + 1)) / 2;
  const locus = (position: number): { chrom: string; position: number } => ({
    chrom,
    position: Math.max(contig.first, Math.min(contig.last, position)),
  });
  return { from: locus(start - margin), to: locus(end + margin) };
}

/** Empty when the view is not of part of one contig. */
export function regionAsText(region: ScanView['region']): string {
  if (!region || region.from.chrom !== region.to.chrom) return '';
  return formatRegion({
    contig: region.from.chrom,
    start: Math.round(region.from.position),
    end: Math.round(region.to.position),
  });
}
