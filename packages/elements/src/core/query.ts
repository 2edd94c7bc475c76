import { nameKey } from '@egps/formats/internal';

/** Part of a name in any case, a pattern, or whole names. A space stands for an underscore too. */
export type Query = string | RegExp | readonly string[];

export function matcherOf(query: Query): (name: string) => boolean {
  if (query instanceof RegExp) return (name) => name.search(query) >= 0;
  if (typeof query === 'string') {
    const part = nameKey(query.trim()).toLowerCase();
    return (name) => part !== '' && nameKey(name).toLowerCase().includes(part);
  }
  const names = new Set(query.map(nameKey));
  return (name) => names.has(nameKey(name));
}
