export { describeThresholds, hitsOf, ranking, shortP } from './findings.ts';
export type { Findings } from './findings.ts';
export type { Guide, ScatterDrawing } from './layout.ts';
export { isShown, nearestPoint } from './points.ts';
export { MOST_LABELS } from './view.ts';
export type { ScatterLayout } from './result-layout.ts';
