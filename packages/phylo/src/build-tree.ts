import type { Alignment, Tree } from '@egps/formats';
import { InputError } from '@egps/runtime';
import type { OptionDescription, Task } from '@egps/runtime';
import { resolveOptions } from '@egps/runtime/internal';
import type { UndefinedPair } from './distance/distance.worker.ts';
import { describePair, streamDistances } from './distance/distances.ts';
import type { DistanceMethod } from './distance/distances.ts';
import { DISTANCE_OPTIONS } from './distance/options.ts';
import type { DistanceOptions } from './distance/options.ts';
import { joinLoaded } from './nj/neighbor-joining.ts';

export interface TreeOptions extends DistanceOptions {
  /** Default: `nj`. */
  method?: 'nj' | undefined;
}

export interface TreeResult extends DistanceMethod {
  method: 'nj';
  tree: Tree;
}

export const TREE_OPTIONS = {
  ...DISTANCE_OPTIONS,
  method: {
    type: 'choice',
    label: 'Method',
    help: 'How the tree is built from the distances.',
    choices: [{ value: 'nj', label: 'Neighbour joining' }],
    default: 'nj',
  },
} as const satisfies Record<string, OptionDescription>;

const REMEDIES: Record<UndefinedPair['reason'], string> = {
  saturated: 'Check that they are aligned, leave one out, or use the model p, which makes no correction',
  'no shared sites': 'Leave one of them out',
};

/** Distances and their tree. An undefined distance is an error: no number is made up for it. */
export async function buildTree(
  alignment: Alignment,
  options: TreeOptions = {},
  task: Task = {},
): Promise<TreeResult> {
  const { names } = alignment;
  const method = resolveOptions(TREE_OPTIONS, options)['method'] as TreeResult['method'];
  let distances: DistanceMethod;
  const tree = await joinLoaded(names, task, async (load) => {
    distances = await streamDistances(
      alignment,
      options,
      task,
      ({ firstRow, values, undefinedPairs: [pair] }) => {
        if (!pair) return load(firstRow, values);
        throw new InputError(
          `no tree can be built: there is no distance between ${describePair(pair, names)}`,
          {
            remedy: REMEDIES[pair.reason],
          },
        );
      },
    );
  });
  return { ...distances!, method, tree };
}
