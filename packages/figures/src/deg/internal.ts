export { unpackDeg } from './data.ts';
export { DegLayout } from './layout.ts';
export { completeDegView } from './view.ts';
