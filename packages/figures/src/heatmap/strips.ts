// Annotations as colours.
import type { Annotation } from '@egps/formats';
import { decimalMarkIn, isMissing, numberIn } from '@egps/formats/internal';
import { momentsOf } from '@egps/omics/internal';
import type { LegendBlock } from '../scene/side-legend.ts';
import { shortNumber } from '../scene/text.ts';
import { categoryColors } from '../scene/theme.ts';
import { colorAt, evenStops } from './schemes.ts';

export interface Strip extends Annotation {
  /** By place; undefined where there is no value. */
  shades: (string | undefined)[];
  legend: LegendBlock;
}

const FEW_CLASSES = 12;
const MOST_UNASKED = 5;
const GCT_MISSING = '-666';
const RAMPS = ['#00441b', '#3f007d', '#7f2704', '#08306b'].map((dark) => evenStops(['#eeeeee', dark]));
/** Tol's muted and bright palettes, so that strips side by side do not share colours. */
const PALETTES = [
  categoryColors(8),
  ['#332288', '#88ccee', '#117733', '#ddcc77', '#cc6677', '#44aa99', '#882255', '#aa4499'],
  ['#ccbb44', '#aa3377', '#66ccee', '#228833', '#ee6677', '#4477aa', '#bbbbbb', '#ee7733'],
];

function classesOf({ values }: Annotation): string[] {
  return [...new Set(values)].filter((value) => !isMissing(value) && value !== GCT_MISSING);
}

/** Many different numbers make a scale; a few are classes. */
function numbersOf(annotation: Annotation, classes: readonly string[]): Map<string, number> | undefined {
  if (annotation.colors || classes.length <= FEW_CLASSES) return undefined;
  const mark = decimalMarkIn(classes);
  return classes.every((text) => numberIn(text, mark) !== undefined)
    ? new Map(classes.map((text) => [text, numberIn(text, mark)!]))
    : undefined;
}

/** The names of those that are worth a strip unasked. */
export function tellingAnnotations(annotations: readonly Annotation[]): string[] {
  const tells = (annotation: Annotation): boolean => {
    const classes = classesOf(annotation);
    const groups =
      classes.length > 1 && classes.length <= FEW_CLASSES && classes.length < annotation.values.length;
    return (
      annotation.colors !== undefined ||
      groups ||
      (!/id$/i.test(annotation.name) && numbersOf(annotation, classes) !== undefined)
    );
  };
  return annotations
    .filter(tells)
    .slice(0, MOST_UNASKED)
    .map(({ name }) => name);
}

/** Classes with chosen colours come first, and the others in natural order. `turn` picks the palette. */
function classColors(annotation: Annotation, turn: number): Map<string, string> {
  const [classes, chosen] = [new Set(classesOf(annotation)), new Map(annotation.colors)];
  const { compare } = new Intl.Collator('en', { numeric: true });
  const others = [...classes]
    .filter((value) => !chosen.has(value))
    .sort((a, b) => Number(a) - Number(b) || compare(a, b));
  const taken = new Set(chosen.values());
  const palette =
    classes.size <= 8
      ? PALETTES[turn % PALETTES.length]!.filter((color) => !taken.has(color))
      : categoryColors(classes.size);
  return new Map([
    ...[...chosen].filter(([value]) => classes.has(value)),
    ...others.map((value, at): [string, string] => [value, palette[at % palette.length] ?? '#888888']),
  ]);
}

export function stripOf(annotation: Annotation, turn: number): Strip {
  const { name: title, values } = annotation;
  const numbers = numbersOf(annotation, classesOf(annotation));
  if (!numbers) {
    const colors = classColors(annotation, turn);
    return {
      ...annotation,
      shades: values.map((value) => colors.get(value)),
      legend: { title, entries: Array.from(colors, ([label, color]) => ({ label, color })) },
    };
  }
  const { least, most } = momentsOf(Float64Array.from(numbers.values()));
  const ramp = Array.from({ length: 33 }, (_, step) => colorAt(RAMPS[turn % RAMPS.length]!, step / 32));
  return {
    ...annotation,
    shades: values.map(
      (value) => ramp[Math.round((32 * ((numbers.get(value) ?? NaN) - least)) / (most - least || 1))],
    ),
    legend: { title, ramp, ends: [shortNumber(least), shortNumber(most)] },
  };
}
