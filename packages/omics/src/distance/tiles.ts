/** Pairs of rows that a back end sums at once. A job is one row of tiles. */
export const CPU_TILE = { height: 32, width: 256 };
/** With `depth` columns at a time, every texture and buffer is far within any device's limits. */
export const GPU_TILE = { height: 512, width: 1024, depth: 256 };
