import { simulateCiri } from '@egps/omics/internal';
import type { SimulatedCircle } from '@egps/omics/internal';
import { Random } from '@egps/runtime';

/** The BSJ reads of each isoform, whose exons count from `offset`. */
function circle(contig: string, offset: number, reads: Record<string, number>): SimulatedCircle {
  const exonOf = (text: string): [number, number] =>
    text.split('-').map((place) => offset + Number(place)) as [number, number];
  return {
    contig,
    isoforms: Object.entries(reads).map(([exons, count]) => ({
      exons: exons.split(',').map(exonOf),
      reads: count,
    })),
  };
}

const { list, library } = simulateCiri(
  [
    circle('chr1', 1_204_000, {
      '1-120,801-884,1501-1572,2401-2510': 90,
      '1-120,1501-1572,2401-2510': 50,
      '1-120,2401-2510': 20,
    }),
    circle('chr1', 5_310_000, { '1-140,231-380': 55, '1-380': 25 }),
    circle('chr2', 880_000, { '1-110,1201-1290,2601-2720': 40, '1-155,1201-1290,2601-2720': 22 }),
    circle('chr2', 9_020_000, { '1-450,1301-2100,3201-3700': 36 }),
    circle('chr3', 415_000, { '1-340': 18 }),
    circle('chr3', 2_760_000, { '1-130,901-1020': 6 }),
  ],
  new Random(4),
);

export const CIRC_FILES: Record<string, string> = {
  'simulated_jav.list': list,
  'simulated_library_length.list': library,
};
