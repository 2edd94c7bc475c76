export type { TextExcerpt } from './page.ts';
export type { TextView } from './view.ts';
