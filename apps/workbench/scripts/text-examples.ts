export const TEXT_FILES: Record<string, string> = {};
