import type { FigureKind } from '../saved/kind.ts';
import { checkTextExcerpt, drawTextPage } from './page.ts';
import type { TextExcerpt } from './page.ts';
import { completeTextView } from './view.ts';
import type { TextView } from './view.ts';

export const TEXT_KIND: FigureKind<TextExcerpt, TextView> = {
  pack: (data) => data,
  unpack: (data, view) => ({ data: checkTextExcerpt(data), view: completeTextView(view) }),
  draw: drawTextPage,
};
