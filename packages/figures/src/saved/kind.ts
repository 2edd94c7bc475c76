import type { Scene } from '../scene/scene.ts';
import type { Frame } from '../scene/theme.ts';

/** How one kind of figure is saved, read and drawn. */
export interface FigureKind<Data, View> {
  /** The data as plain JSON. */
  pack(data: Data, view: View): unknown;
  /** Checks what was saved, and throws a `UsageError` that says what is wrong with it. */
  unpack(data: unknown, view: unknown): { data: Data; view: View };
  draw(data: Data, view: View, frame: Partial<Frame>): Scene;
}
