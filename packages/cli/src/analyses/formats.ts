export { convertAnalysis, indexAnalysis } from '@egps/formats';
