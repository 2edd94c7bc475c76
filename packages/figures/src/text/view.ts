import { ENCODINGS } from '@egps/formats/internal';
import type { Encoding } from '@egps/formats/internal';
import { isIndex, listOf } from '../checks.ts';
import { choiceRule, completeView, numberRule, switchRule, wholeRule } from '../view-state.ts';
import type { ViewRules } from '../view-state.ts';

/** Offsets are bytes of the text, uncompressed, after any byte-order mark. */
export interface TextView {
  /** An offset in the first row on show. */
  top: number;
  /** The first column on show, from 0. */
  left: number;
  /** The offsets of its fixed end and of the caret. */
  selection: readonly [anchor: number, caret: number];
  wrap: boolean;
  /** In pixels. */
  fontSize: number;
  tabSize: number;
  encoding: 'auto' | Encoding;
}

export const FONT_SIZES: readonly [least: number, most: number] = [8, 40];
export const MOST_TAB_SIZE = 64;

const RULES: ViewRules<TextView> = {
  top: wholeRule(0),
  left: wholeRule(0),
  selection: [[0, 0], listOf(isIndex, 2), 'two whole numbers of 0 or more'],
  wrap: switchRule(false),
  fontSize: numberRule(13, ...FONT_SIZES),
  tabSize: wholeRule(8, 1, MOST_TAB_SIZE),
  encoding: choiceRule(['auto', ...(Object.keys(ENCODINGS) as Encoding[])]),
};

export function completeTextView(given: unknown = {}): TextView {
  return completeView(RULES, given);
}
