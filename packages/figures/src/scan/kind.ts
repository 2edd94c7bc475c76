import type { ScanTable } from '@egps/popgen';
import type { FigureKind } from '../saved/kind.ts';
import { packScan, unpackScan } from './data.ts';
import { drawScan } from './draw.ts';
import { completeScanView } from './view.ts';
import type { ScanView } from './view.ts';

export const SCAN_KIND: FigureKind<ScanTable, ScanView> = {
  pack: packScan,
  unpack: (data, view) => ({ data: unpackScan(data), view: completeScanView(view) }),
  draw: drawScan,
};
