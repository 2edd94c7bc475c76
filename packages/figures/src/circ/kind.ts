export const CIRC_KIND = {};
