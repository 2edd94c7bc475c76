export { filterAnalysis, mergeAnalysis, scanAnalysis, viewAnalysis } from '@egps/popgen';
