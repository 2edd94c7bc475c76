import type { Section } from './preferences/section.ts';

export const GENE_SECTIONS: Section[] = [];
