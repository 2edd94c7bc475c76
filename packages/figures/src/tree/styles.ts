import type { StyleRule } from './view.ts';

/** The different styles that rules give, and each node's place among them. The first is empty. */
export interface NodeLooks<Style> {
  styles: Style[];
  placeOf: (node: number) => number;
}

export function applyRules<Style extends object>(
  rules: readonly StyleRule<Style>[],
  count: number,
): NodeLooks<Style> {
  const styles = [{} as Style];
  if (rules.length === 0) return { styles, placeOf: () => 0 };
  const places = new Int32Array(count);
  for (const { nodes, style } of rules) {
    const merged: number[] = [];
    for (const [first, last] of nodes) {
      for (let node = first; node <= last && node < count; node++)
        places[node] = merged[places[node]!] ??= styles.push({ ...styles[places[node]!], ...style }) - 1;
    }
  }
  return { styles, placeOf: (node) => places[node]! };
}
