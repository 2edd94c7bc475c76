// The volcano plot and the MA plot of some findings.
import { grouped } from '@egps/runtime/internal';
import type { LegendEntry } from '../scene/legend.ts';
import type { Theme } from '../scene/theme.ts';
import { axisFor } from './axes.ts';
import type { ScatterAxis } from './axes.ts';
import { describeThresholds, nameOfP } from './findings.ts';
import type { Findings, Thresholds } from './findings.ts';
import { GUIDE_DASH, quietColor } from './layout.ts';
import type { Guide, ScatterPlot } from './layout.ts';

export interface FindingsLook {
  plot: 'volcano' | 'ma';
  title: string;
  /** The titles of the axes. */
  change: string;
  level: string;
  /** The hits, from the best, and their classes from back to front. */
  hits: readonly number[];
  classes: readonly { label: string; color: string; rows: readonly number[] }[];
  /** Whether their labels say what P a hit has. */
  namesThresholds?: boolean;
}

/** The best hits crowd at the top, and their names need room. */
function withHeadroom({ title, domain: [low, high] }: ScatterAxis): ScatterAxis {
  return { title, domain: [low, high + 0.07 * (high - low)] };
}

export function findingsPlot(
  findings: Findings,
  look: FindingsLook,
  thresholds: Thresholds,
  theme: Theme,
): ScatterPlot {
  const { significance, adjusted, minChange } = thresholds;
  const isVolcano = look.plot === 'volcano';
  const heights = (adjusted ? findings.pAdjusted : findings.p).map((p) => -Math.log10(p));
  const [x, y] = isVolcano ? [findings.change, heights] : [findings.level, findings.change];
  // The axes hold the usual thresholds, not the chosen ones, so that they stay put while one is dragged.
  const change = axisFor(look.change, findings.change, { also: [1.2], centred: true });
  const guides = (minChange > 0 ? [-minChange, minChange] : []).map((value): Guide => ({
    axis: isVolcano ? 'x' : 'y',
    value,
    setting: 'minChange',
  }));
  if (isVolcano) guides.push({ axis: 'y', value: -Math.log10(significance), setting: 'significance' });

  const isHit = new Uint8Array(x.length);
  for (const row of look.hits) isHit[row] = 1;
  const others: number[] = [];
  let [undrawn, pinned] = [0, 0];
  for (let row = 0; row < x.length; row++) {
    const isDrawn = !Number.isNaN(x[row]) && !Number.isNaN(y[row]);
    if (!isDrawn) undrawn++;
    else if (!Number.isFinite(x[row]! + y[row]!)) pinned++;
    if (isDrawn && !isHit[row]) others.push(row);
  }
  const classes = [{ label: 'Other', color: quietColor(theme), rows: others }, ...look.classes];
  const remark = (count: number, text: string): LegendEntry[] =>
    count > 0 ? [{ label: `${grouped(count)} ${text}`, color: '' }] : [];
  return {
    name: isVolcano ? 'Volcano plot' : 'MA plot',
    title: look.title,
    x: isVolcano ? change : axisFor(look.level, x),
    y: isVolcano ? withHeadroom(axisFor(`−log_{10} ${nameOfP(adjusted)}`, y, { also: [0, 2] })) : change,
    cloud: { x, y, classes },
    legend: [
      ...classes.toReversed().map(({ label, color, rows }) => ({
        label: `${label} (${grouped(rows.length)})`,
        color,
        filled: true,
      })),
      ...(guides.length > 0 || !look.namesThresholds
        ? [
            {
              label: describeThresholds(thresholds),
              color: guides.length > 0 ? theme.muted : '',
              dash: GUIDE_DASH,
            },
          ]
        : []),
      ...remark(pinned, 'off the scale, as triangles'),
      ...remark(undrawn, 'with NA, not drawn'),
    ],
    guides,
    rows: { names: findings.names, hits: look.hits },
  };
}
