export const DEG_FILES: Record<string, string> = {};
