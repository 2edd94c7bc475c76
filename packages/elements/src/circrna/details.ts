// What a part of a panel is, for tooltips, screen readers and the page.
import type { CircSpot } from '@egps/figures/internal';
import type { CircRna, Exon, Region } from '@egps/formats';
import { formatRegion } from '@egps/formats/internal';
import { exonLength } from '@egps/omics/internal';
import { counted, grouped } from '@egps/runtime/internal';

/** A circRNA, or one of its exons. */
export interface CircSelection extends Region {
  circrna: string;
  part: 'circle' | 'exon';
}

const KINDS = {
  exon: 'Predicted exon',
  icf: 'Intronic or intergenic fragment',
  'intron-retention': 'Retained intron',
};

export function selectionOf(spot: CircSpot): CircSelection {
  const { start, end } = 'exon' in spot ? spot.exon : spot.circle;
  return {
    circrna: spot.circle.id,
    part: 'exon' in spot ? 'exon' : 'circle',
    contig: spot.circle.contig,
    start,
    end,
  };
}

function regionOf({ contig }: CircRna, { start, end }: Exon): string {
  return formatRegion({ contig, start, end });
}

/** A heading, and the lines under it. */
export function detailsOf(spot: CircSpot, isLocked: boolean): string[] {
  const { circle } = spot;
  switch (spot.part) {
    case 'lock':
      return [
        isLocked ? 'Unlock this panel' : 'Lock this panel',
        'A locked panel stays while the others turn.',
      ];
    case 'circle':
      return [circle.id, `${counted(circle.reads, 'BSJ read')}, over ${counted(exonLength(circle), 'base')}`];
    case 'annotated':
      return ['Annotated exon', regionOf(circle, spot.exon), `${grouped(exonLength(spot.exon))} nt`];
    case 'exon': {
      const { exon } = spot;
      const kind = circle.predicted.find(({ start, end }) => start === exon.start && end === exon.end)?.kind;
      return [
        kind
          ? KINDS[kind]
          : exon.partial
            ? 'Part of an exon, as far as the reads go'
            : 'Exon, found from the reads',
        regionOf(circle, exon),
        `${grouped(exonLength(exon))} nt; mean depth of BSJ reads ${exon.depth.toFixed(1)}`,
      ];
    }
    case 'splice':
      return [
        'Forward splice',
        regionOf(circle, { start: spot.splice.donor, end: spot.splice.acceptor }),
        counted(spot.pairs, 'read pair'),
      ];
    case 'isoform': {
      const { length, reads, breaks, exons } = spot.isoform;
      const parts = exons.map(({ start, end }) => `${grouped(start)}–${grouped(end)}`);
      for (const at of breaks.toReversed()) parts.splice(at, 0, 'unresolved');
      return [
        `Isoform of ${breaks.length > 0 ? 'at least ' : ''}${grouped(length)} nt`,
        `About ${grouped(reads)} of ${counted(circle.reads, 'BSJ read')}`,
        parts.join('; '),
      ];
    }
  }
}
