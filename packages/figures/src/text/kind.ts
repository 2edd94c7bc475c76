export const TEXT_KIND = {};
