export const DEG_KIND = {};
