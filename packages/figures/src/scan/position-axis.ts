import { scaleLinear } from 'd3-scale';
import type { Mark, TextMark } from '../scene/scene.ts';
import { fitText, textWidth } from '../scene/text.ts';
import type { Theme } from '../scene/theme.ts';
import type { Contig } from './genome-axis.ts';
import type { Scale } from './trace-marks.ts';

export const POSITION_AXIS_HEIGHT = 42;

const LABEL_SIZE = 11;
const TITLE_SIZE = 12;
const LABEL_GAP = 8;

interface Tick {
  x: number;
  text: string;
}

function positionTicks(contig: Contig, x: Scale): { ticks: Tick[]; unit: string } {
  const [left, right] = x.range() as [number, number];
  // Position p is marked at the end of base p, so that windows begin and end on round numbers.
  const [from, to] = x.domain().map((place) => place - contig.from + contig.first - 1) as [number, number];
  const [unit, bases] =
    to >= 2e6 && to - from >= 2e4 ? ['Mb', 1e6] : to - from >= 2e3 ? ['kb', 1e3] : ['bp', 1];
  const scale = scaleLinear([from / bases, to / bases], [left, right]);
  const count = Math.max(2, (right - left) / 100);
  const format = scale.tickFormat(count, ',f');
  return { unit, ticks: scale.ticks(count).map((tick) => ({ x: scale(tick), text: format(tick) })) };
}

function contigTicks(contigs: readonly Contig[], x: Scale): Tick[] {
  const [from, to] = x.domain() as [number, number];
  const wide = contigs.filter((contig) => x(contig.to) - x(contig.from) >= 3);
  return wide.map((contig) => ({
    x: x((Math.max(from, contig.from) + Math.min(to, contig.to)) / 2),
    text: fitText(contig.name, LABEL_SIZE, Math.max(70, x(contig.to) - x(contig.from) - LABEL_GAP)),
  }));
}

function withoutOverlaps(ticks: readonly Tick[], width: number): Tick[] {
  let taken = -LABEL_GAP;
  return ticks.filter(({ x, text }) => {
    const half = textWidth(text, LABEL_SIZE) / 2;
    if (x - half < taken + LABEL_GAP || x + half > width) return false;
    taken = x + half;
    return true;
  });
}

/** "chr" is dropped from all the names if that lets more of them show. */
function namedTicks(contigs: readonly Contig[], x: Scale, width: number): Tick[] {
  const ticks = contigTicks(contigs, x);
  const full = withoutOverlaps(ticks, width);
  if (full.length === ticks.length || !ticks.every(({ text }) => /^chr./i.test(text))) return full;
  return withoutOverlaps(
    ticks.map((tick) => ({ ...tick, text: tick.text.slice(3) })),
    width,
  );
}

/** Positions when one contig is in view, and otherwise the contigs' names. */
export function positionAxis(
  contigs: readonly Contig[],
  x: Scale,
  y: number,
  width: number,
  theme: Theme,
): Mark[] {
  const [left, right] = x.range() as [number, number];
  const positions = contigs.length === 1 ? positionTicks(contigs[0]!, x) : undefined;
  const ticks = positions ? withoutOverlaps(positions.ticks, width) : namedTicks(contigs, x, width);
  const name = fitText(contigs[0]?.name ?? '', TITLE_SIZE, right - left - 100);
  const title = positions ? `Position on ${name} (${positions.unit})` : 'Chromosome or contig';
  const label = { type: 'text', anchor: 'middle', color: theme.ink } as const;
  return [
    {
      type: 'lines',
      paths: ticks.map((tick) => [tick.x, y + 1, tick.x, y + 4]),
      color: theme.muted,
      width: 1,
    },
    ...ticks.map((tick): TextMark => ({ ...label, ...tick, y: y + 17, size: LABEL_SIZE })),
    { ...label, text: title, x: (left + right) / 2, y: y + 35, size: TITLE_SIZE },
  ];
}

/** Shades every other contig, where they are wide enough to tell apart. */
export function contigBands(contigs: readonly Contig[], x: Scale): [x: number, width: number][] {
  const bands = contigs.map(({ from, to }): [number, number] => [x(from), x(to) - x(from)]);
  const [left, right] = x.range() as [number, number];
  return bands
    .filter(([, width], index) => index % 2 === 1 && width >= 2)
    .map(([start, width]) => [Math.max(left, start), Math.min(right, start + width) - Math.max(left, start)]);
}
