import type { EgpsScan, EgpsVcf } from '@egps/elements';

/** The table shows the records of the window that is selected in the scan. */
export function linkScanAndRecords(scan: EgpsScan, records: EgpsVcf): void {
  scan.addEventListener('egps-select', ({ detail: { selection } }) => {
    const region = selection ? `${selection.chrom}:${selection.start}-${selection.end}` : '';
    records.view = { ...records.view, region };
  });
}
