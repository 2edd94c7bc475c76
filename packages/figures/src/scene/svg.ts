import { shapesOf } from './cells.ts';
import type { ImageMark, Layer, Scene, Shape } from './scene.ts';
import { FONT_FAMILIES, oneLine } from './text.ts';

type Attributes = Record<string, string | number | undefined>;

function round(value: number): number {
  return Math.round(value * 100) / 100;
}

function escaped(text: string): string {
  // XML cannot hold control characters, even as references.
  return oneLine(text).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function tag(name: string, attributes: Attributes, content?: string): string {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : [` ${key}="${typeof value === 'number' ? round(value) : escaped(value)}"`],
  );
  return `<${name}${pairs.join('')}${content === undefined ? '/>' : `>${content}</${name}>`}`;
}

function inGroups(numbers: number[], size: number, write: (...group: number[]) => string): string {
  let text = '';
  for (let at = 0; at < numbers.length; at += size) text += write(...numbers.slice(at, at + size).map(round));
  return text;
}

function markTag(mark: Shape | ImageMark): string {
  switch (mark.type) {
    case 'lines':
      return tag('path', {
        d: mark.paths.map((path) => `M${path.map(round).join(' ')}`).join(''),
        fill: 'none',
        stroke: mark.color,
        'stroke-width': mark.width,
        'stroke-linejoin': 'round',
        'stroke-linecap': mark.dash ? undefined : 'square',
        'stroke-dasharray': mark.dash?.join(' '),
        opacity: mark.opacity,
      });
    case 'polygons': {
      const d = mark.paths.map((path) => `M${path.map(round).join(' ')}z`).join('');
      return tag('path', { d, fill: mark.color, opacity: mark.opacity });
    }
    case 'image': {
      const { x, y, width, height, url } = mark;
      return tag('image', { x, y, width, height, preserveAspectRatio: 'none', href: url });
    }
    case 'dots': {
      const circles = inGroups(mark.centres, 2, (cx, cy) => tag('circle', { cx, cy, r: mark.radius }));
      return tag('g', { fill: mark.color, opacity: mark.opacity }, circles);
    }
    case 'boxes': {
      const d = inGroups(mark.boxes, 4, (x, y, width, height) => `M${x} ${y}h${width}v${height}H${x}z`);
      return tag('path', { d, fill: mark.color, opacity: mark.opacity });
    }
    case 'text': {
      const { x, y, angle } = mark;
      const transform = angle ? `rotate(${round(angle)} ${round(x)} ${round(y)})` : undefined;
      const style = {
        'font-family': mark.font && FONT_FAMILIES[mark.font],
        'font-size': mark.size,
        'font-weight': mark.bold ? 'bold' : undefined,
        'font-style': mark.italic ? 'italic' : undefined,
        fill: mark.color,
        'text-anchor': mark.anchor,
      };
      return tag('text', { x, y, transform, ...style, 'xml:space': 'preserve' }, escaped(mark.text));
    }
  }
}

function layerTags({ clip, marks }: Layer): string[] {
  if (!clip) return shapesOf(marks).map(markTag);
  // Named after its box, so that two figures inlined in one page cannot take each other's clip.
  const id = `clip-${[clip.x, clip.y, clip.width, clip.height].map(round).join('-')}`;
  return [
    tag('clipPath', { id }, tag('rect', { ...clip })),
    tag('g', { 'clip-path': `url(#${id})` }, shapesOf(marks).map(markTag).join('\n')),
  ];
}

/** A standalone SVG file, in which text stays text. */
export function toSvg(scene: Scene): string {
  const { width, height } = scene;
  const content = [
    tag('desc', {}, escaped(scene.description)),
    tag('rect', { width, height, fill: scene.background }),
    ...scene.layers.flatMap(layerTags),
  ];
  const viewBox = `0 0 ${round(width)} ${round(height)}`;
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox,
    'font-family': FONT_FAMILIES.sans,
  };
  return `${tag('svg', root, `\n${content.join('\n')}\n`)}\n`;
}
