export * as cells from './cells.ts';
export { checkTextExcerpt } from './page.ts';
export { completeTextView, FONT_SIZES, MOST_TAB_SIZE } from './view.ts';
