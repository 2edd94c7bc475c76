// For the other @egps packages only. These names may change in any release.
export { SIMULATION_OPTIONS } from './options.ts';
export { checkOutput, headingBytes, outputOf } from './output/output.ts';
export { runOne, runSummaries } from './run.ts';
export { drawSeed } from './seeds.ts';
export type { Summary } from './simulation.worker.ts';
