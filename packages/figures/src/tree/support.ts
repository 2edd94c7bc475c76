import type { Tree } from '@egps/formats';
import { supportOf } from '@egps/formats/internal';
import type { Point } from '../scene/geometry.ts';
import { patchAt } from '../scene/occupancy.ts';
import type { Occupancy } from '../scene/occupancy.ts';
import type { Mark } from '../scene/scene.ts';
import type { LegendBlock } from '../scene/side-legend.ts';
import type { TreeView } from './view.ts';

const [RADIUS, WIDTH, HEIGHT] = [3.5, 6, 14];

/** Of a pair such as IQ-TREE's SH-aLRT/UFBoot, the last counts. */
function valueOf(text: string): number {
  return Number.parseFloat(text.split('/').findLast(Boolean) ?? '');
}

/** What full support is in a tree: 1, 100, or 1,000 replicates. Undefined if it has none. */
export function fullSupport(tree: Tree): number | undefined {
  let most = -1;
  for (let node = 0; node < tree.parents.length; node++) {
    const text = supportOf(tree, node);
    if (text) most = Math.max(most, valueOf(text) || 0);
  }
  return most < 0 ? undefined : most <= 1 ? 1 : 10 ** Math.max(2, Math.ceil(Math.log10(most)));
}

/** Long decimals are cut to two, downward, so that 0.949 is never shown as 0.95. */
export function supportText(text: string): string {
  return text
    .split('/')
    .map((part) =>
      /\.\d{3}|e/i.test(part) && Number.isFinite(Number(part))
        ? String(Math.floor(Number(part) * 100 + 1e-7) / 100)
        : part,
    )
    .join('/');
}

/** A circle or a thermometer at a point, if there is room for it. */
export function supportSymbol(
  text: string,
  full: number,
  [x, y]: Point,
  view: TreeView,
  ink: string,
  taken: Occupancy,
): Mark[] {
  const percent = (100 * valueOf(text)) / full + 1e-9;
  if (view.support === 'circles') {
    const color = view.circleColors[view.supportCutoffs.filter((cutoff) => percent >= cutoff).length]!;
    return taken.claim(patchAt([x, y], 2 * RADIUS - 1, 2 * RADIUS - 1))
      ? [{ type: 'dots', centres: [x, y], radius: RADIUS, color }]
      : [];
  }
  if (!taken.claim(patchAt([x, y], WIDTH + 1, HEIGHT + 1))) return [];
  const [left, bottom, filled] = [x - WIDTH / 2, y + HEIGHT / 2, (HEIGHT * Math.min(100, percent)) / 100];
  return [
    { type: 'boxes', boxes: [left - 0.6, bottom - HEIGHT - 0.6, WIDTH + 1.2, HEIGHT + 1.2], color: ink },
    { type: 'boxes', boxes: [left, bottom - HEIGHT, WIDTH, HEIGHT], color: view.thermometerColors[1] },
    { type: 'boxes', boxes: [left, bottom - filled, WIDTH, filled], color: view.thermometerColors[0] },
  ];
}

export function supportLegend(view: TreeView, full: number): LegendBlock {
  if (view.support === 'thermometers') {
    const [filled, rest] = view.thermometerColors;
    return {
      title: 'Support',
      entries: [
        { label: 'For the split', color: filled },
        { label: 'The rest', color: rest },
      ],
    };
  }
  const [low, high] = view.supportCutoffs.map((percent) => Number(((percent * full) / 100).toPrecision(6)));
  const labels = [`< ${low}`, `${low} to < ${high}`, `≥ ${high}`];
  return {
    title: 'Support',
    round: true,
    entries: labels.map((label, at) => ({ label, color: view.circleColors[at]! })).reverse(),
  };
}
