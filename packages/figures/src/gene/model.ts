// A gene's exons along its contig, with what is aligned and what breaks the frame.
import type { Intervals } from '@egps/formats';
import { basesWithin, formatRegion } from '@egps/formats/internal';
import type { CodingFlag } from '@egps/genomes';
import { PART_LABELS } from '@egps/genomes/internal';
import { counted, grouped } from '@egps/runtime/internal';
import { scaleLinear } from 'd3-scale';
import type { Box, Mark, Scene, TextMark } from '../scene/scene.ts';
import { fitText, HALF_CAP_HEIGHT, textWidth } from '../scene/text.ts';
import { PAPER } from '../scene/theme.ts';
import type { Frame, Theme } from '../scene/theme.ts';
import type { GeneData } from './data.ts';

/** What lies under the pointer. Later spots lie above earlier ones. */
export interface GeneSpot {
  box: Box;
  title: string;
  text: string;
  flag?: CodingFlag;
}

export interface GeneDrawing {
  scene: Scene;
  spots: GeneSpot[];
}

const [MARGIN, SIZE, ROW, MODEL_Y] = [14, 11, 18, 48];
const COLORS = { exon: '#0072b2', aligned: '#56b4e9', frameshift: '#e69f00', stop: '#d55e00' };
const FLAG_LABELS = { frameshift: 'Frame shift', stop: 'Early stop' };

export function describeFlag({ type, codon, change }: CodingFlag): string {
  const size = change ? `, ${counted(Math.abs(change), 'base')} ${change > 0 ? 'inserted' : 'deleted'}` : '';
  return `${FLAG_LABELS[type]} at codon ${grouped(codon)}${size}`;
}

/** They differ in shape as well as in colour. */
function symbol(type: CodingFlag['type'], x: number, y: number): Mark {
  const color = COLORS[type];
  if (type === 'frameshift')
    return { type: 'polygons', color, paths: [[x - 5, y - 5, x + 5, y - 5, x, y + 5]] };
  return {
    type: 'lines',
    color,
    width: 2.2,
    paths: [
      [x - 4, y - 4, x + 4, y + 4],
      [x - 4, y + 4, x + 4, y - 4],
    ],
  };
}

class Sheet {
  readonly marks: Mark[] = [];
  readonly spots: GeneSpot[] = [];
  readonly left: number;
  readonly right: number;
  readonly #data: GeneData;
  readonly #theme: Theme;
  /** The left edge of a base. */
  readonly #x: (position: number) => number;

  constructor(data: GeneData, theme: Theme, left: number, right: number) {
    [this.#data, this.#theme, this.left, this.right] = [data, theme, left, right];
    this.#x = scaleLinear([data.locus.start, data.locus.end + 1], [left, right]).clamp(true);
  }

  text(text: string, x: number, middle: number, style: Partial<TextMark> = {}): void {
    this.marks.push({
      type: 'text',
      text,
      x,
      y: middle + HALF_CAP_HEIGHT * SIZE,
      size: SIZE,
      color: this.#theme.ink,
      ...style,
    });
  }

  /** Each is a pixel wide at least, and those that touch are one. */
  bars(intervals: Intervals, middle: number, height: number, color: string): void {
    const boxes: number[] = [];
    for (let at = 0; at < intervals.length; at += 2) {
      const from = this.#x(intervals[at]!);
      const to = Math.max(from + 1, this.#x(intervals[at + 1]! + 1));
      if (boxes.length > 0 && from <= boxes.at(-4)! + boxes.at(-2)!)
        boxes[boxes.length - 2] = to - boxes.at(-4)!;
      else boxes.push(from, middle - height / 2, to - from, height);
    }
    this.marks.push({ type: 'boxes', color, boxes });
  }

  flags(flags: readonly CodingFlag[], middle: number): void {
    for (const flag of flags) {
      const x = this.#x(flag.position + 0.5);
      this.marks.push(symbol(flag.type, x, middle));
      this.spots.push({
        box: { x: x - 6, y: middle - 7, width: 12, height: 14 },
        title: flag.species,
        text: describeFlag(flag),
        flag,
      });
    }
  }

  transcript(middle: number): void {
    const { transcript, strand, contig, start, end } = this.#data.locus;
    const exons = transcript?.exons ?? [];
    const [from, to, tip] = [
      this.#x(exons[0] ?? start),
      this.#x((exons.at(-1) ?? end) + 1),
      strand === '+' ? 2 : -2,
    ];
    const arrows = Array.from({ length: Math.floor((to - from) / 28) }, (_, at) => from + 14 + 28 * at).map(
      (x) => [x - tip, middle - 3, x + tip, middle, x - tip, middle + 3],
    );
    this.marks.push({
      type: 'lines',
      color: this.#theme.muted,
      width: 1,
      paths: [[from, middle, to, middle], ...arrows],
    });
    this.bars(exons, middle, 8, COLORS.exon);
    this.bars(transcript?.coding ?? [], middle, 16, COLORS.exon);
    const count = exons.length / 2;
    for (let at = 0; at < count; at++) {
      const exon = { contig, start: exons[2 * at]!, end: exons[2 * at + 1]! };
      const x = this.#x(exon.start) - 2;
      this.spots.push({
        box: { x, y: middle - 8, width: this.#x(exon.end + 1) + 2 - x, height: 16 },
        title: `Exon ${strand === '+' ? at + 1 : count - at} of ${count}`,
        text: `${formatRegion(exon)}, ${counted(exon.end - exon.start + 1, 'base')}`,
      });
    }
  }

  species(row: number, middle: number): void {
    const { coverage, alignment, flags } = this.#data;
    const [name, own] = [alignment.names[row]!, coverage[row]!];
    const [bases, all] = [own, coverage[0]!].map((intervals) => basesWithin(intervals, 1, Infinity)) as [
      number,
      number,
    ];
    this.text(fitText(name, SIZE, this.left - MARGIN - 8), this.left - 8, middle, { anchor: 'end' });
    this.marks.push({
      type: 'lines',
      color: this.#theme.grid,
      width: 1,
      paths: [[this.left, middle, this.right, middle]],
    });
    this.bars(own, middle, 7, COLORS.aligned);
    this.text(`${Math.floor((100 * bases) / Math.max(1, all, bases))}%`, this.right + 38, middle, {
      anchor: 'end',
      color: this.#theme.muted,
    });
    this.spots.push({
      box: { x: 0, y: middle - ROW / 2, width: this.right + 40, height: ROW },
      title: name,
      text: `${grouped(bases)} of ${counted(all, 'base')} aligned`,
    });
    this.flags(
      flags.filter(({ species }) => species === name),
      middle,
    );
  }

  axis(y: number): void {
    const { start, end } = this.#data.locus;
    const [color, room] = [this.#theme.muted, textWidth(grouped(end), SIZE)];
    const ticks = scaleLinear([start, end], [0, 1])
      .ticks(Math.max(1, (this.right - this.left) / (1.6 * room + 40)))
      .filter(Number.isInteger);
    const places = ticks.map((tick) => this.#x(tick + 0.5));
    this.marks.push({
      type: 'lines',
      color,
      width: 1,
      paths: [[this.left, y, this.right, y], ...places.map((x) => [x, y, x, y + 4])],
    });
    for (const [at, x] of places.entries())
      if (x >= room / 2 && x + room / 2 <= this.right + MARGIN)
        this.text(grouped(ticks[at]!), x, y + 13, { anchor: 'middle', color });
  }

  /** Returns the middle of its last row. */
  legend(top: number, withSpecies: boolean): number {
    const { flags, locus } = this.#data;
    const box =
      (height: number, color: string) =>
      (x: number, y: number): Mark => ({ type: 'boxes', color, boxes: [x - 5, y - height / 2, 10, height] });
    const entries: [label: string, shown: unknown, mark: (x: number, y: number) => Mark][] = [
      ['Coding', locus.transcript?.coding.length, box(12, COLORS.exon)],
      [
        'Untranslated',
        locus.transcript && locus.transcript.exons.join() !== locus.transcript.coding.join(),
        box(6, COLORS.exon),
      ],
      ['Aligned', true, box(withSpecies ? 7 : 4, COLORS.aligned)],
      ...(['frameshift', 'stop'] as const).map((type): (typeof entries)[number] => [
        FLAG_LABELS[type],
        flags.some((flag) => flag.type === type),
        (x, y) => symbol(type, x, y),
      ]),
    ];
    let [x, y] = [MARGIN, top];
    for (const [label, , mark] of entries.filter(([, shown]) => shown)) {
      const width = textWidth(label, SIZE) + 15;
      if (x > MARGIN && x + width > this.right) [x, y] = [MARGIN, y + 16];
      this.marks.push(mark(x + 5, y));
      this.text(label, x + 15, y);
      x += width + 14;
    }
    return y;
  }
}

/** It takes the height that it needs. */
export function layOutGeneModel(
  data: GeneData,
  withSpecies: boolean,
  { width, theme = PAPER }: Omit<Frame, 'height'>,
): GeneDrawing {
  const { locus, part, flags, coverage, alignment } = data;
  const longest = Math.max(...alignment.names.map((name) => textWidth(name, SIZE)));
  const sheet = withSpecies
    ? new Sheet(data, theme, MARGIN + 9 + Math.min(0.3 * width, longest), width - MARGIN - 40)
    : new Sheet(data, theme, MARGIN, width - MARGIN);
  const name = fitText(locus.name, 14, width - 2 * MARGIN, { bold: true });
  const facts = [
    ...(locus.transcript ? [PART_LABELS[part], locus.transcript.id, formatRegion(locus)] : []),
    `${locus.strand === '+' ? 'plus' : 'minus'} strand`,
  ];
  const after = MARGIN + textWidth(name, 14, { bold: true }) + 10;
  sheet.text(name, MARGIN, 15, { size: 14, bold: true });
  if (width - after > 60)
    sheet.text(fitText(facts.join(' · '), SIZE, width - MARGIN - after), after, 15, { color: theme.muted });
  sheet.transcript(MODEL_Y);
  if (withSpecies) for (const row of alignment.names.keys()) sheet.species(row, MODEL_Y + 22 + ROW * row);
  else {
    sheet.bars(coverage[0]!, MODEL_Y + 14, 4, COLORS.aligned);
    sheet.flags(flags, MODEL_Y - 15);
  }
  const axis = MODEL_Y + 20 + (withSpecies ? ROW * alignment.names.length : 0);
  sheet.axis(axis);
  const height = sheet.legend(axis + 32, withSpecies) + 13;
  const found =
    flags.length > 0
      ? `, with ${counted(flags.length, 'frame shift or early stop', 'frame shifts or early stops')}`
      : '';
  const description = `${locus.name} in ${alignment.names.length} species${found}.`;
  return {
    scene: { width, height, description, background: theme.background, layers: [{ marks: sheet.marks }] },
    spots: sheet.spots,
  };
}
