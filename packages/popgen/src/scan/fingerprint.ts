import type { ScanOptions } from './options.ts';
import type { PreparedScan } from './prepare.ts';

function plain(_: string, value: unknown): unknown {
  return value instanceof Map || value instanceof Set ? [...value] : value;
}

/** Sums up all that a result depends on. Files count by their size, as their paths may differ between machines. */
export async function fingerprintOf(
  { cohort, settings, populations, plan, mask }: PreparedScan,
  { alignment }: ScanOptions,
): Promise<string> {
  const sizes = await Promise.all([...cohort.vcfs.map(({ source }) => source.size()), alignment?.size()]);
  const text = JSON.stringify([sizes, { ...settings, shard: undefined }, populations, plan, mask], plain);
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}
