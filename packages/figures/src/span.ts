/** The part of an axis that is in view, as fractions of the whole. */
export type Span = readonly [from: number, to: number];

export const WHOLE: Span = [0, 1];

export interface SpanMove {
  /** Above 1 zooms in. */
  factor: number;
  /** The point that zooming leaves in place, as a fraction of the span. */
  anchor: number;
  /** How far the content is dragged, as a fraction of the span. */
  shift: number;
}

/** The span after zooming and dragging, kept inside the whole and at least `narrowest` wide. */
export function moveSpan([from, to]: Span, { factor, anchor, shift }: SpanMove, narrowest: number): Span {
  const width = Math.min(1, Math.max(narrowest, (to - from) / factor));
  const start = Math.max(0, Math.min(1 - width, from + anchor * (to - from) - (anchor + shift) * width));
  return [start, Math.min(1, start + width)];
}

export function isSpan(value: unknown): value is Span {
  if (!Array.isArray(value) || value.length !== 2 || !value.every(Number.isFinite)) return false;
  const [from, to] = value as [number, number];
  return from >= 0 && to - from >= 1e-12 && to <= 1;
}
