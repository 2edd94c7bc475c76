// What a window of a scan leads to.
import { categoryColors } from '@egps/figures/internal';
import type { ByteSource } from '@egps/formats';
import { baseName } from '../core/sources.ts';
import type { Connections } from '../gene/connections.ts';
import type { PopupItem } from '../ui/popup-menu.ts';
import type { FinishedScan } from './scan-runner.ts';

const registerTree = (): Promise<unknown> => import('../tree/register.ts');
const registerVcf = (): Promise<unknown> => import('../vcf/register.ts');

/** More tips are easier to see round a circle. */
const MOST_TIPS_IN_A_COLUMN = 80;

/** Those that the populations have in the scan's tracks. */
function colorsOf({ result: { populations } }: FinishedScan): object[] {
  return categoryColors(populations.length).map((color, at) => ({
    column: 'Population',
    value: populations[at]!.name,
    color,
  }));
}

function treeItem(query: string, scan: FinishedScan, connections: Connections): PopupItem {
  const press = connections.step(async () => {
    const { all, rows } = await scan.individuals();
    const colors = rows.some(([, population]) => population) && {
      colorTips: 'Population',
      colorBranches: 'Population',
      classColors: colorsOf(scan),
    };
    const properties = {
      options: { region: query, ...(rows.length < all && { indv: rows.map(([sample]) => sample) }) },
      metadata: colors ? { columns: ['Sample', 'Population'], rows } : undefined,
      view: { ...colors, ...(rows.length > MOST_TIPS_IN_A_COLUMN && { layout: 'circular' }) },
      data: scan.vcfs,
    };
    return {
      action: 'window-tree',
      query,
      element: { tag: 'egps-tree', title: `Individuals: ${query}`, properties },
    };
  }, registerTree);
  return { label: 'Build the tree of the individuals', press };
}

function recordsItem(query: string, vcfs: readonly ByteSource[], connections: Connections): PopupItem {
  const label = 'Show its records';
  const open = (data: ByteSource): (() => void) =>
    connections.step(
      () => ({
        action: 'window-records',
        query,
        element: {
          tag: 'egps-vcf',
          title: `Records: ${query}`,
          properties: { data, view: { region: query } },
        },
      }),
      registerVcf,
    );
  if (vcfs.length === 1) return { label, press: open(vcfs[0]!) };
  return { label, items: vcfs.map((vcf) => ({ label: baseName(vcf), press: open(vcf) })) };
}

/** A table or a saved view has no VCF, and so no individuals and no records. */
export function windowItems(
  region: string,
  scan: FinishedScan | undefined,
  connections: Connections,
): PopupItem[] {
  const own = scan ? [treeItem(region, scan, connections), recordsItem(region, scan.vcfs, connections)] : [];
  return [...own, ...connections.items(region)];
}
