// For the other @egps packages only. These names may change in any release.
export { alignAnalysisWith, ALIGNMENT_SUFFIXES } from './analysis.ts';
export type { AlignAnalysis } from './analysis.ts';
export { ALIGN_OPTIONS, ENGINE_KEYS, ENGINE_LABELS, resolveEngineOptions } from './options.ts';
export { simulateFamily, sumOfPairs } from './simulated-family.ts';
