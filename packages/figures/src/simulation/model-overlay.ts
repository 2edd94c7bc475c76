// What the builder draws over a model, and an export leaves out.
import type { ModelPart } from '@egps/formats/internal';
import type { Mark } from '../scene/scene.ts';
import { fitText, textWidth } from '../scene/text.ts';
import type { Theme } from '../scene/theme.ts';
import type { Extent, ModelGeometry } from './model-geometry.ts';
import { arrowMarks, closed } from './model-marks.ts';
import { arrowsOf, epochOutline, handlesOf } from './model-parts.ts';

/** What a drop would do, and where. */
export interface DropHint {
  text: string;
  /** A block that would be replaced; or else a level line, as x, y, x, y. */
  at: (ModelPart & { type: 'epoch' }) | number[];
  isArrow?: boolean;
}

export interface Editing {
  selected?: ModelPart | undefined;
  faulty?: readonly ModelPart[];
  hintIn?: (geometry: ModelGeometry) => DropHint | undefined;
  held?: Extent | undefined;
}

const FAULT = '#e5484d';

function outline(geometry: ModelGeometry, part: ModelPart, color: string, dash?: number[]): Mark[] {
  if (part.type !== 'epoch' && part.type !== 'deme')
    return arrowMarks(arrowsOf(geometry, part), color, 2.5, dash);
  const epochs = part.type === 'epoch' ? [part.epoch] : [...geometry.model.demes[part.deme]!.epochs.keys()];
  return [
    {
      type: 'lines',
      paths: epochs.map((epoch) => closed(epochOutline(geometry, part.deme, epoch))),
      color,
      width: 2.5,
      ...(dash && { dash }),
    },
  ];
}

function hintMarks(
  geometry: ModelGeometry,
  { text: whole, at, isArrow }: DropHint,
  { accent, background }: Theme,
): Mark[] {
  const { box } = geometry;
  const path = Array.isArray(at) ? at : epochOutline(geometry, at.deme, at.epoch);
  const [x, y] = Array.isArray(at)
    ? [(at[0]! + at[2]!) / 2, at[1]!]
    : [geometry.extent.centers[at.deme]!, path[1]!];
  const text = fitText(whole, 12, box.width - 16, { bold: true });
  const width = textWidth(text, 12, { bold: true }) + 14;
  const [left, top] = [
    Math.max(box.x, Math.min(box.x + box.width - width, x - width / 2)),
    y - 28 < box.y - 10 ? y + 8 : y - 28,
  ];
  const place: Mark[] = !Array.isArray(at)
    ? [{ type: 'polygons', paths: [path], color: accent, opacity: 0.3 }, ...outline(geometry, at, accent)]
    : isArrow
      ? arrowMarks([path], accent, 2.5)
      : [{ type: 'lines', paths: [path], color: accent, width: 4 }];
  return [
    ...place,
    { type: 'boxes', boxes: [left, top, width, 20], color: accent },
    { type: 'text', text, x: left + 7, y: top + 14, size: 12, bold: true, color: background },
  ];
}

export function overlayMarks(
  geometry: ModelGeometry,
  { selected, faulty = [], hintIn }: Editing,
  theme: Theme,
): Mark[] {
  const { box, model } = geometry;
  const hint = hintIn?.(geometry);
  if (hint) return hintMarks(geometry, hint, theme);
  if (model.demes.length === 0) {
    const text = fitText('Drag a shape here, or choose a preset', 14, box.width);
    return [
      {
        type: 'text',
        text,
        x: box.x + box.width / 2,
        y: box.y + 0.48 * box.height,
        size: 14,
        color: theme.muted,
        anchor: 'middle',
      },
    ];
  }
  const handles = handlesOf(geometry, selected);
  const centres = handles.flatMap(({ x, y }) => [x, y]);
  return [
    ...(selected ? outline(geometry, selected, theme.accent) : []),
    ...faulty.flatMap((part) => outline(geometry, part, FAULT, [6, 3])),
    ...(selected?.type === 'migration' && handles.length > 0
      ? [
          {
            type: 'lines',
            paths: [handles.length > 1 ? centres : [centres[0]!, box.y, ...centres]],
            color: theme.accent,
            width: 1,
            dash: [3, 3],
          } satisfies Mark,
        ]
      : []),
    { type: 'dots', centres, radius: 5.5, color: theme.accent },
    { type: 'dots', centres, radius: 3.5, color: theme.background },
  ];
}
