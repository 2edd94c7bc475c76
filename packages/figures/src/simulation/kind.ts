export const SIMULATION_KIND = {};
