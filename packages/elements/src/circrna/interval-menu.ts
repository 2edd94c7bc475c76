import type { Region } from '@egps/formats';
import { formatRegion } from '@egps/formats/internal';
import { copyText } from '../ui/clipboard.ts';
import type { PopupItem } from '../ui/popup-menu.ts';
import type { Viewer } from './interaction.ts';

/** What can be done with an interval of the genome: a circle, or an exon. */
export function intervalItems(interval: Region, viewer: Viewer): PopupItem[] {
  const region = formatRegion(interval);
  return [
    { label: `Copy ${region}`, press: () => void copyText(region) },
    { label: 'Show the circRNAs that overlap it', press: () => viewer.change({ region, first: 0 }) },
    ...viewer.regionItems(region),
  ];
}
