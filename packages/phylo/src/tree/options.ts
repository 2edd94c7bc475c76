import { UsageError } from '@egps/runtime';
import type { OptionDescription } from '@egps/runtime';
import { choicesOf, resolveOptions } from '@egps/runtime/internal';
import type { TreeMethod } from './joins.ts';

export interface JoiningOptions {
  /** Default: `nj`. */
  method?: TreeMethod | undefined;
  /** Default: as the method leaves it; `outgroup` if one is named. */
  root?: 'midpoint' | 'outgroup' | undefined;
  /** The names of its tips. */
  outgroup?: readonly string[] | undefined;
}

export type JoiningSettings = JoiningOptions & { method: TreeMethod };

export const METHOD_LABELS: Record<TreeMethod, string> = {
  nj: 'Neighbour joining',
  bionj: 'BIONJ',
  upgma: 'UPGMA',
  snj: 'Swift NJ (a heuristic)',
};

export const JOINING_OPTIONS: Record<keyof JoiningOptions, OptionDescription> = {
  method: {
    type: 'choice',
    label: 'Method',
    help: 'How the tree is built. UPGMA assumes a clock. Swift NJ (snj) is a heuristic, and often misses the tree that NJ finds.',
    choices: choicesOf(METHOD_LABELS),
    default: 'nj',
  },
  root: {
    type: 'choice',
    label: 'Root',
    help: 'Root the tree halfway between its farthest tips, or on the branch to an outgroup.',
    choices: [
      { value: 'midpoint', label: 'At the midpoint' },
      { value: 'outgroup', label: 'On an outgroup' },
    ],
    whenAbsent: 'as the method leaves it',
  },
  outgroup: { type: 'names', label: 'Outgroup', help: 'The names of its tips, with commas between them.' },
};

export function resolveJoiningOptions(options: JoiningOptions): JoiningSettings {
  const {
    method,
    outgroup,
    root = outgroup && 'outgroup',
  } = resolveOptions(JOINING_OPTIONS, options) as unknown as JoiningSettings;
  if ((root === 'outgroup') !== (outgroup !== undefined))
    throw new UsageError(
      outgroup
        ? 'A tree is rooted at its midpoint or on an outgroup, not both.'
        : 'Name the tips of the outgroup, with --outgroup.',
    );
  return { method, ...(root && { root }), ...(outgroup && { outgroup }) };
}
