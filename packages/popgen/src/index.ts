export type { Population } from './populations.ts';
export { scanColumns } from './result.ts';
export type { ScanResult, Series } from './result.ts';
export { scanAnalysis } from './scan-analysis.ts';
export type { ScanAnalysisOptions, ScanInputs } from './scan-analysis.ts';
export { scanVcf } from './scan.ts';
export type { ScanOptions } from './scan.ts';
export type { Statistic } from './statistics.ts';
