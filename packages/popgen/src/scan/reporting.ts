import { writeTable } from '@egps/formats';
import type { Analysis } from '@egps/runtime';
import { counted, grouped } from '@egps/runtime/internal';
import { removalNotes } from '../filter/report.ts';
import { tailOf } from '../statistics.ts';
import { scanColumns } from '../table/table.ts';
import { writeScanPart } from './parts.ts';
import type { ScanResult } from './result.ts';

const DENOMINATORS = {
  window:
    'Per-base values are divided by the window length, so a base with no record or no calls counts as invariant.',
  callable:
    'Per-base values are divided by what was called, so a base with no record or no calls does not count.',
};

function rankNote({ series }: ScanResult): string {
  const tails = (['bottom', 'top'] as const).flatMap((tail) => {
    const names = new Set(
      series.map(({ statistic }) => statistic).filter((statistic) => tailOf(statistic) === tail),
    );
    return names.size > 0
      ? [`from the ${tail === 'top' ? 'highest' : 'lowest'} for ${[...names].join(', ')}`]
      : [];
  });
  return `A rank is the share of windows at least as extreme, counted ${tails.join(' and ')}. It is empirical and tests nothing.`;
}

function notes(result: ScanResult): string[] {
  const { records, usedRecords, maskedCalls, unpolarisedSites, raisedWindows, loweredWindows } =
    result.counts;
  const unused = result.removed.reduce((left, { sites }) => left - sites, records - usedRecords);
  const share = usedRecords === records ? '' : `${grouped(usedRecords)} of `;
  return [
    ...removalNotes({ removed: result.removed, maskedCalls }),
    `Used ${share}${counted(records, 'record')}${unused > 0 ? `; ${grouped(unused)} had no genotypes, were not single-base sites or lay outside the mask` : ''}.`,
    result.series.some(({ statistic }) => ['pi', 'theta', 'dxy'].includes(statistic)) &&
      DENOMINATORS[result.denominator],
    unpolarisedSites > 0 &&
      `Left out of the statistics that need an ancestral allele, as it is absent or not among their alleles: ${counted(unpolarisedSites, 'site')}.`,
    raisedWindows > 0 && `For PBS, a negative FST was clamped to 0 in ${counted(raisedWindows, 'window')}.`,
    loweredWindows > 0 &&
      `For PBS, an FST of 1 was clamped to 0.99999 in ${counted(loweredWindows, 'window')}, whose PBS is thus a bound.`,
    result.series.some(({ ranks }) => ranks) && rankNote(result),
  ].filter((note) => note !== false);
}

/** How the analyses that give a scan's result report it. */
export const SCAN_REPORTING: Required<
  Pick<Analysis<never, never, ScanResult>, 'toText' | 'toJson' | 'notes'>
> = {
  toText: (result) => (result.part ? writeScanPart(result) : writeTable(scanColumns(result))),
  toJson(result) {
    const { populations, denominator, counts, removed, part } = result;
    const columns = scanColumns(result);
    const rows = result.chrom.map((_, row) => columns.map(({ values }) => values[row]));
    return {
      populations,
      denominator,
      ...counts,
      removed,
      part,
      columns: columns.map(({ name }) => name),
      rows,
    };
  },
  notes,
};
