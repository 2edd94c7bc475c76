export { msAnalysis, simulateAnalysis } from '@egps/coalescent';
