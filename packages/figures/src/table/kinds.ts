import type { FilterAnalysisOptions, FilterReport } from '@egps/popgen';
import type { FigureKind } from '../saved/kind.ts';
import { checkFilterReport, completeFilterView, drawFilterReport } from './filter-report.ts';
import { checkVcfRows, completeVcfView, drawVcfRows } from './vcf-rows.ts';
import type { VcfRows, VcfView } from './vcf-rows.ts';

export const VCF_KIND: FigureKind<VcfRows, VcfView> = {
  pack: (data) => data,
  unpack: (data, view) => ({ data: checkVcfRows(data), view: completeVcfView(view) }),
  draw: drawVcfRows,
};

export const FILTER_KIND: FigureKind<FilterReport, FilterAnalysisOptions> = {
  pack: (data) => data,
  unpack: (data, view) => ({ data: checkFilterReport(data), view: completeFilterView(view) }),
  draw: drawFilterReport,
};
