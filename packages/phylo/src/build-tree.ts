import type { Alignment, Tree } from '@egps/formats';
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { replicateTrees } from './bootstrap/replicates.ts';
import { supportOf } from './bootstrap/support.ts';
import type { UndefinedPair } from './distance/formula.ts';
import { describePair, measure } from './distance/measure.ts';
import type { AlignmentStream, DistanceMethod, Measured } from './distance/measure.ts';
import type { DistanceOptions } from './distance/options.ts';
import { joinLoaded } from './tree/from-distances.ts';
import { resolveJoiningOptions } from './tree/options.ts';
import type { JoiningOptions, JoiningSettings } from './tree/options.ts';
import { namedAmong } from './edit/rooting.ts';
import { treeOfJoins } from './tree/tree-of-joins.ts';

export interface TreeOptions extends DistanceOptions, JoiningOptions {}

export interface TreeResult extends JoiningSettings {
  /** After a bootstrap, its inner labels are support in percent. */
  tree: Tree;
  /** Undefined if the distances were given. */
  distances?: DistanceMethod;
}

const REMEDIES: Record<UndefinedPair['reason'], string> = {
  saturated: 'Check that they are aligned, leave one out, or use the model p, which makes no correction',
  'no shared sites': 'Leave one of them out',
  'no differences': 'Use another model',
};

/** Distances and their tree. An undefined distance is an error: no number is made up for it. */
export async function buildTree(
  alignment: Alignment | AlignmentStream,
  options: TreeOptions = {},
  task: Task = {},
): Promise<TreeResult> {
  const { names } = alignment;
  const settings = resolveJoiningOptions(options);
  // A wrong name should not wait for the work.
  namedAmong(names, settings.outgroup ?? []);
  let measured: Measured;
  const joins = await joinLoaded(names.length, settings.method, task, async (load) => {
    measured = await measure(alignment, options, task, ({ firstRow, values, undefinedPairs: [pair] }) => {
      if (!pair) return load(firstRow, values);
      throw new InputError(
        `no tree can be built: there is no distance between ${describePair(pair, names)}`,
        { remedy: REMEDIES[pair.reason] },
      );
    });
  });
  const { method: distances, kept } = measured!;
  const support = distances.bootstrap
    ? await supportOf(joins, names.length, replicateTrees(kept!, distances, settings.method, task), task)
    : undefined;
  return { ...settings, distances, tree: treeOfJoins(joins, names, settings, task, support) };
}
