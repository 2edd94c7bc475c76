import type { Tree } from '@egps/formats';
import type { Point } from '../scene/geometry.ts';
import type { Box } from '../scene/scene.ts';
import type { Depths, Rows } from './coordinates.ts';

/** A tree's shape, before it is put into a box. */
export interface Skeleton extends Rows, Depths {
  tree: Tree;
  /** The depth that the root's own branch takes. */
  lead: number;
}

/**
 * The space of all layouts but the radial. One coordinate is the row;
 * the other, `u`, is pixels in the direction from the root to the tips.
 */
export interface Strip {
  u(depth: number): number;
  /** The range of u in which branches are drawn. */
  window: [from: number, to: number];
  /** Where the branches end, and aligned labels begin. */
  tipLine: number;
  /** Where the labels end, and icons, tracks and bars begin. */
  labelLine: number;
  /** The room that those have. */
  columnRoom: number;
  /** The rows in view. A circle may have two such ranges. */
  seen: [from: number, to: number][];
  /** The most pixels that a row in view takes. */
  pitch: number;
  pitchAt(u: number): number;
  /** The first u at which a row takes so many pixels. */
  roomyFrom(pitch: number): number;
  point(u: number, row: number): Point;
  heading(row: number): number;
  /** The line from one row to another. */
  across(u: number, from: number, to: number): number[];
  /** A point at the edge of the rows, for a title or an axis; the way out from there, and the room that way. */
  edge(u: number, side: 'head' | 'foot'): { point: Point; heading: number; room: number };
}

/** The ink of a node's branch, or of its whole clade as one stroke. Below 0 it is left out. */
export type InkOf = (node: number, isClade: boolean) => number;

export interface Stroke {
  node: number;
  ink: number;
  path: number[];
}

export interface Trace {
  strokes: Stroke[];
  /** The nodes in view that have room of their own, in preorder. */
  resolved: number[];
}

/** A tree as it lies in a box on the screen. */
export interface Placement extends Skeleton {
  box: Box;
  strip?: Strip;
  /** Pixels to a unit of depth. */
  perDepth: number;
  /** Pixels to the length of a straight tree as it is in view, or to the radius of a round one at a zoom of 1. */
  extent: number;
  /** The size of the tips' labels, or 0 where there is no room for them. */
  labelSize: number;
  /** In a radial tree, the radius of the circle about the root on which aligned labels stand. */
  ring?: number;
  at(node: number): Point;
  /** Where a node's own branch starts. */
  stem(node: number): Point;
  /** The direction of that branch. */
  heading(node: number): number;
  /** The pixels across a node's clade. */
  breadth(node: number): number;
  /** What is finer than `grain` pixels is merged. */
  trace(inkOf: InkOf, grain: number): Trace;
  /** The triangle of a collapsed clade. */
  wedge(node: number): number[];
  /** The shapes that cover a clade. */
  outline(node: number): number[][];
}

/** The parts of a range of rows that are in view. */
export function seenParts({ seen }: Strip, from: number, to: number): [number, number][] {
  return seen.flatMap(([first, last]): [number, number][] =>
    from <= last && to >= first ? [[Math.max(from, first), Math.min(to, last)]] : [],
  );
}

export function bandsOf(strip: Strip, near: number, far: number, from: number, to: number): number[][] {
  return seenParts(strip, from, to).map(([first, last]) => [
    ...strip.across(near, first, last),
    ...strip.across(far, last, first),
  ]);
}
