export { benjaminiHochberg } from '../statistics/adjust.ts';
export { degAnalysis } from './analysis.ts';
export type { DegAnalysisOptions, DegReport } from './analysis.ts';
export { differentialExpression } from './differential-expression.ts';
export type { Comparison, DegResult, DegTable, SampleGroup } from './differential-expression.ts';
export type { DegOptions, DegTest, ExpressionScale, FoldChange } from './options.ts';
export { tmmFactors } from './tmm.ts';
export type { Libraries } from './tmm.ts';
