import type { Exon } from '@egps/formats';
import type { Isoform } from '@egps/omics';
import type { ExonNode, Splice } from '@egps/omics/internal';
import type { Box, Mark, TextMark } from '../scene/scene.ts';
import { fitText, wrapText } from '../scene/text.ts';
import type { Theme } from '../scene/theme.ts';

export const INKS = {
  depth: '#3f82c9',
  coverage: '#2aa79b',
  merged: '#e69f00',
  reverse: '#d9463e',
  forward: '#2f6fde',
} as const;

export const SMALL = 10;

/** What lies in a box of a panel. */
export type CircPart =
  | { part: 'circle' | 'lock' }
  | { part: 'exon'; exon: ExonNode }
  | { part: 'annotated'; exon: Exon }
  | { part: 'splice'; splice: Splice; pairs: number }
  | { part: 'isoform'; isoform: Isoform };

/** Collects a panel's marks, from the top down. */
export class Pen {
  readonly marks: Mark[] = [];
  /** Later ones lie on top. */
  readonly parts: (CircPart & { box: Box })[] = [];
  readonly theme: Theme;
  /** The panel's edges, and those of its tracks, which leave room for their titles. */
  readonly edge: number;
  readonly left: number;
  readonly right: number;
  y: number;

  constructor({ x, y, width }: Omit<Box, 'height'>, theme: Theme) {
    [this.edge, this.left, this.right, this.y, this.theme] = [x + 10, x + 68, x + width - 18, y, theme];
  }

  get width(): number {
    return this.right - this.left;
  }

  text(text: string, x: number, y: number, look: Partial<TextMark> = {}): void {
    this.marks.push({ type: 'text', text, x, y, size: SMALL, color: this.theme.ink, ...look });
  }

  /** A track's title, at its left. */
  title(text: string, y: number, look: Partial<TextMark> = {}): void {
    this.text(text, this.left - 8, y, { anchor: 'end', color: this.theme.muted, ...look });
  }

  lines(paths: number[][], color: string, width: number = 1): void {
    if (paths.length > 0) this.marks.push({ type: 'lines', paths, color, width });
  }

  boxes(boxes: number[], color: string, opacity?: number): void {
    if (boxes.length > 0) this.marks.push({ type: 'boxes', boxes, color, opacity });
  }

  outline({ x, y, width, height }: Box, color: string, thickness: number = 1.5): void {
    this.lines([[x, y, x + width, y, x + width, y + height, x, y + height, x, y]], color, thickness);
  }

  /** A sentence across the panel, on as many lines as it needs. */
  paragraph(sentence: string): void {
    const room = this.right - this.edge;
    for (const line of wrapText(sentence, SMALL + 1, room))
      this.text(fitText(line, SMALL + 1, room), this.edge, (this.y += 15), {
        size: SMALL + 1,
        color: this.theme.muted,
      });
  }
}

/** For spans in order of their starts: the first lane in which each meets no other. */
export function lanesOf(spans: readonly Exon[]): number[] {
  const ends: number[] = [];
  return spans.map(({ start, end }) => {
    const free = ends.findIndex((taken) => taken < start);
    const lane = free < 0 ? ends.length : free;
    ends[lane] = end;
    return lane;
  });
}
