import { kindNamed } from './saved/kinds.ts';
import type { Figure } from './saved/kinds.ts';
import type { Scene } from './scene/scene.ts';
import type { Frame } from './scene/theme.ts';

/** A figure of any kind, as `readFigure` gives it. Alignments, distances and tables take the height that they need. */
export function drawFigure({ kind, data, view }: Figure, frame: Partial<Frame> = {}): Scene {
  return kindNamed(kind)!.draw(data, view, frame);
}
