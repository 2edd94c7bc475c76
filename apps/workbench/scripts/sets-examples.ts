export const SETS_FILES: Record<string, string> = {};
