export { msAnalysis, simulateAnalysis } from './analyses.ts';
export type { SimulationReport } from './analyses.ts';
export type { SimulationOptions } from './options.ts';
export type { ReplicateStatistics } from './output/statistics.ts';
export type { SimulationFormat } from './output/style.ts';
export { simulate } from './simulate.ts';
export type { Replicate } from './simulation.worker.ts';
