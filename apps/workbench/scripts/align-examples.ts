export const ALIGN_FILES: Record<string, string> = {};
