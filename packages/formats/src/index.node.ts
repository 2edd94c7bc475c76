export { fileSource, openSource } from './source/file-source.node.ts';
