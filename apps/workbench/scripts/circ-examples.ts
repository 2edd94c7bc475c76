export const CIRC_FILES: Record<string, string> = {};
