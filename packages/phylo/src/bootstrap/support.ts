import { InputError, Random } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, grouped } from '@egps/runtime/internal';
import { negligibleIn } from '../tree/joins.ts';
import type { Joins } from '../tree/joins.ts';

/** For each inner node, a 53-bit key of the split above it, the same from either side. */
function splitKeys({ parents }: Joins, tipKeys: readonly [Int32Array, Int32Array]): Float64Array {
  const tips = tipKeys[0].length;
  const [high, low] = tipKeys.map((keys) => {
    const below = new Int32Array(parents.length);
    below.set(keys);
    for (let node = 0; node < parents.length - 1; node++) below[parents[node]!]! ^= below[node]!;
    return below;
  }) as [Int32Array, Int32Array];
  const key = (upper: number, lower: number): number => (upper >>> 11) * 2 ** 32 + (lower >>> 0);
  return Float64Array.from(parents, (_, node) =>
    node < tips
      ? NaN
      : Math.min(key(high[node]!, low[node]!), key(high[node]! ^ high.at(-1)!, low[node]! ^ low.at(-1)!)),
  );
}

/**
 * For each node, the percentage of the replicates that have the split above it. A branch of no length
 * supports nothing: among identical sequences it only shows the order of the input.
 */
export async function supportOf(
  joins: Joins,
  tips: number,
  replicates: AsyncIterable<Joins | undefined>,
  task: Task,
): Promise<Float64Array> {
  const random = new Random(0);
  const draw = (): Int32Array =>
    Int32Array.from({ length: tips }, () => Math.floor(random.uniform() * 2 ** 32));
  const tipKeys = [draw(), draw()] as const;
  const keys = splitKeys(joins, tipKeys);
  const found = new Map(Array.from(keys, (key) => [key, 0]));
  let [used, failed] = [0, 0];
  for await (const replicate of replicates) {
    if (!replicate) {
      failed++;
      continue;
    }
    used++;
    const negligible = negligibleIn(replicate);
    for (const key of new Set(
      splitKeys(replicate, tipKeys).filter((_, node) => Math.abs(replicate.lengths[node]!) > negligible),
    )) {
      if (found.has(key)) found.set(key, found.get(key)! + 1);
    }
  }
  if (used === 0)
    throw new InputError('every bootstrap replicate has an undefined distance', {
      remedy: 'Use the model p, or leave out the sequences with the fewest sites',
    });
  if (failed > 0)
    task.onWarning?.(
      `Support comes from ${counted(used, 'replicate')}; ${grouped(failed)} had an undefined distance, and so no tree.`,
    );
  const root = keys.length - 1;
  // In a rooted tree, the clade opposite a single tip is no split.
  const ofRoot = [...joins.parents.keys()].filter((node) => joins.parents[node] === root);
  const isTrivial = (node: number): boolean =>
    node < tips || node === root || (ofRoot.length === 2 && ofRoot[0]! < tips && node === ofRoot[1]);
  return keys.map((key, node) => (isTrivial(node) ? NaN : (100 * found.get(key)!) / used));
}
