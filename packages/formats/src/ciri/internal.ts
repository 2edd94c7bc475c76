export { insertSummary } from './library.ts';
