import type { Alignment } from '@egps/formats';
import type { FigureKind } from '../saved/kind.ts';
import { packAlignment, unpackAlignment } from './data.ts';
import { AlignmentLayout } from './layout.ts';
import { completeAlignmentView } from './view.ts';
import type { AlignmentView } from './view.ts';

export const ALIGNMENT_KIND: FigureKind<Alignment, AlignmentView> = {
  pack: packAlignment,
  unpack: (data, view) => ({ data: unpackAlignment(data), view: completeAlignmentView(view) }),
  draw: (data, view, frame) => new AlignmentLayout(data).figure(view, frame),
};
