export type { SimulationRun, SimulatorData } from './data.ts';
export type { SimulatorView } from './view.ts';
