// The scan, the tree and the clustering in Chromium, and by the command.
import { join } from 'node:path';
import type { EgpsHeatmap, EgpsScan, EgpsTree } from '@egps/elements';
import { parseNewick } from '@egps/formats';
import { LARGE_TABLE, LARGE_VCF, provideLarge, scanCommand } from './growth.ts';
import { FOLDER, provide, readOutput } from '../inputs.ts';
import { EGPS, measure, median } from '../measure.ts';
import { withElement } from '../page.ts';
import { providePopulations, SITES } from './scan.ts';
import { provideMatrix } from '../simulated/matrix.ts';
import { simulateVcf } from '../simulated/sequences.ts';
import { provideAlignment } from './tree.ts';
import { requireClose } from '../workload.ts';
import type { Workload } from '../workload.ts';

type Viewer = EgpsScan | EgpsTree | EgpsHeatmap;

const RUNS = 3;

const sum = (values: Iterable<number>): number =>
  [...values].reduce((total, value) => total + (value || 0), 0);
const columnSum = (at: number): number =>
  sum(
    readOutput('ours.tsv')
      .split('\n')
      .slice(1)
      .map((line) => Number(line.split('\t')[at])),
  );

/** In the page: from giving it the files to its first paint, and the numbers of its result. */
async function work(viewer: Viewer): Promise<{ seconds: number; values: number[] }> {
  const [data, table] = Array.from(document.querySelector('input')!.files!);
  const started = performance.now();
  await new Promise((resolve, reject) => {
    (viewer as HTMLElement).addEventListener('egps-load', resolve);
    (viewer as HTMLElement).addEventListener('egps-error', ({ detail }) => reject(new Error(detail.message)));
    if ('clustering' in viewer) viewer.setAttribute('cluster', 'rows');
    Object.assign(viewer, table && { options: { stats: ['fst'] }, files: { table } }, { data });
  });
  const seconds = (performance.now() - started) / 1000;
  const values =
    'clustering' in viewer
      ? viewer.clustering()!.heights
      : 'tree' in viewer
        ? viewer.tree!.lengths
        : viewer.table!.series[0]!.values;
  return { seconds, values: [...values] };
}

async function beside(
  what: string,
  tag: string,
  files: string[],
  command: string[],
  total: () => number,
): Promise<string> {
  const [inPage, inNode] = [[] as number[], [] as number[]];
  for (let run = 0; run < RUNS; run++) {
    const { seconds, values } = await withElement(tag, async (page) => {
      await page.setInputFiles(
        'input',
        files.map((name) => join(FOLDER, name)),
      );
      return page.locator(tag).evaluate(work, undefined, { timeout: 0 });
    });
    inPage.push(seconds);
    inNode.push(measure(command).seconds);
    requireClose(`${what}, in sum`, sum(values), total(), 1e-6);
  }
  const [ours, theirs] = [median(inPage), median(inNode)];
  return `${what}: ${ours.toFixed(2)} s in Chromium, ${theirs.toFixed(2)} s in Node: ${(ours / theirs).toFixed(2)}× (medians of ${RUNS})`;
}

export const besideNodeWorkload: Workload = {
  name: 'beside Node',
  async prepare() {
    await provide('phased.vcf.gz', simulateVcf('phased', SITES, 2504));
    await providePopulations('phased', 2504);
    await provideLarge();
    return [];
  },
  async report() {
    const [fasta, matrix] = [await provideAlignment(2000, 30_000), await provideMatrix(20_000, 100)];
    return [
      await beside(
        'scan, phased',
        'egps-scan',
        ['phased.vcf.gz', 'phased.pops.tsv'],
        scanCommand('phased.vcf.gz', 'phased.pops.tsv'),
        () => columnSum(5),
      ),
      await beside(
        "scan of ten times the caller's file",
        'egps-scan',
        [LARGE_VCF, LARGE_TABLE],
        scanCommand(LARGE_VCF),
        () => columnSum(5),
      ),
      await beside('tree, long', 'egps-tree', [fasta], [...EGPS, 'tree', fasta, '-o', 'ours.nwk'], () =>
        sum(parseNewick(readOutput('ours.nwk'))[0]!.lengths),
      ),
      await beside(
        'cluster',
        'egps-heatmap',
        [matrix],
        [...EGPS, 'cluster', matrix, '--merges', '-o', 'ours.tsv'],
        () => columnSum(2),
      ),
    ];
  },
};
