export { circAnalysis, clusterAnalysis, degAnalysis, mapAnalysis, setsAnalysis } from '@egps/omics';
