import { ALIGNMENT_KIND } from '../alignment/kind.ts';
import { CIRC_KIND } from '../circ/kind.ts';
import { DEG_KIND } from '../deg/kind.ts';
import { DISTANCES_KIND } from '../distances/kind.ts';
import { GENE_KIND } from '../gene/kind.ts';
import { HEATMAP_KIND } from '../heatmap/kind.ts';
import { MAP_KIND } from '../map/kind.ts';
import { SCAN_KIND } from '../scan/kind.ts';
import { SIMULATION_KIND } from '../simulation/kind.ts';
import { FILTER_KIND, VCF_KIND } from '../table/kinds.ts';
import { TEXT_KIND } from '../text/kind.ts';
import { TREE_KIND } from '../tree/kind.ts';
import { VENN_KIND } from '../venn/kind.ts';
import type { FigureKind } from './kind.ts';

/** Each is named as its element is, after `egps-`. */
const KINDS = {
  alignment: ALIGNMENT_KIND,
  circrna: CIRC_KIND,
  deg: DEG_KIND,
  distances: DISTANCES_KIND,
  gene: GENE_KIND,
  heatmap: HEATMAP_KIND,
  map: MAP_KIND,
  scan: SCAN_KIND,
  simulator: SIMULATION_KIND,
  text: TEXT_KIND,
  tree: TREE_KIND,
  vcf: VCF_KIND,
  'vcf-filter': FILTER_KIND,
  venn: VENN_KIND,
};

type Kinds = typeof KINDS;

/** Data and how they are shown. More kinds will be added. */
export type Figure = {
  [Kind in keyof Kinds]: { kind: Kind } & ReturnType<Kinds[Kind]['unpack']>;
}[keyof Kinds];

export function kindNamed(name: string): FigureKind<unknown, unknown> | undefined {
  return Object.hasOwn(KINDS, name) ? KINDS[name as keyof Kinds] : undefined;
}
