export const MAP_KIND = {};
