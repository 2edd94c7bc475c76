import type { FigureKind } from '../saved/kind.ts';
import { unpackSimulator } from './data.ts';
import type { SimulatorData } from './data.ts';
import { layOutSimulator } from './layout.ts';
import { completeSimulatorView } from './view.ts';
import type { SimulatorView } from './view.ts';

export const SIMULATION_KIND: FigureKind<SimulatorData, SimulatorView> = {
  // JSON writes null for Infinity and NaN, which is how they are read.
  pack: (data) => data,
  unpack: (data, view) => ({ data: unpackSimulator(data), view: completeSimulatorView(view) }),
  draw: (data, view, frame) =>
    layOutSimulator(data, view, { width: 1100, height: 560, ...data.size, ...frame }).scene,
};
