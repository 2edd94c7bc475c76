import { boxesOf, pixelsOf } from './cells.ts';
import type { Images } from './images.ts';
import type { CellsMark, Scene, Shape, TextMark } from './scene.ts';
import { FONT_FAMILIES, variantOf } from './text.ts';

/** The context of a canvas, on screen or off. */
export type Context2d = Omit<OffscreenCanvasRenderingContext2D, 'canvas'>;

function paintMark(context: Context2d, mark: Shape, previous: TextMark | undefined): void {
  context.fillStyle = context.strokeStyle = mark.color;
  context.globalAlpha = mark.type === 'text' ? 1 : (mark.opacity ?? 1);
  context.beginPath();
  switch (mark.type) {
    case 'polygons':
    case 'lines':
      for (const path of mark.paths) {
        context.moveTo(path[0]!, path[1]!);
        for (let at = 2; at < path.length; at += 2) context.lineTo(path[at]!, path[at + 1]!);
      }
      if (mark.type === 'polygons') return context.fill();
      context.lineWidth = mark.width;
      context.lineJoin = 'round';
      context.lineCap = mark.dash ? 'butt' : 'square';
      context.setLineDash(mark.dash ?? []);
      return context.stroke();
    case 'dots':
      for (let at = 0; at < mark.centres.length; at += 2) {
        context.moveTo(mark.centres[at]! + mark.radius, mark.centres[at + 1]!);
        context.arc(mark.centres[at]!, mark.centres[at + 1]!, mark.radius, 0, 2 * Math.PI);
      }
      return context.fill();
    case 'boxes':
      for (let at = 0, { boxes } = mark; at < boxes.length; at += 4) {
        context.fillRect(boxes[at]!, boxes[at + 1]!, boxes[at + 2]!, boxes[at + 3]!);
      }
      return;
    case 'text':
      // Setting a font is slow, and an alignment has thousands of letters in one.
      if (
        mark.size !== previous?.size ||
        mark.font !== previous.font ||
        variantOf(mark) !== variantOf(previous)
      )
        context.font = `${mark.italic ? 'italic ' : ''}${mark.bold ? 'bold ' : ''}${mark.size}px ${FONT_FAMILIES[mark.font ?? 'sans']}`;
      context.textAlign = ({ start: 'left', middle: 'center', end: 'right' } as const)[
        mark.anchor ?? 'start'
      ];
      if (!mark.angle) return context.fillText(mark.text, mark.x, mark.y);
      context.save();
      context.translate(mark.x, mark.y);
      context.rotate((mark.angle * Math.PI) / 180);
      context.fillText(mark.text, 0, 0);
      return context.restore();
  }
}

/** With more cells than this, one picture is quicker than their boxes. */
const MANY_CELLS = 8000;

function paintCells(context: Context2d, mark: CellsMark): void {
  if (mark.codes.length < MANY_CELLS || typeof OffscreenCanvas === 'undefined') {
    for (const boxes of boxesOf(mark)) paintMark(context, boxes, undefined);
    return;
  }
  const { x, y, width, pixels } = pixelsOf(mark);
  const image = new ImageData(pixels, width);
  const picture = new OffscreenCanvas(width, image.height);
  picture.getContext('2d')!.putImageData(image, 0, 0);
  Object.assign(context, { globalAlpha: 1, imageSmoothingEnabled: false }).drawImage(picture, x, y);
}

/** Paints with `scale` pixels of the canvas to each of the scene. Its images come from `loadImages`, or are left out. */
export function paintCanvas(scene: Scene, context: Context2d, scale: number = 1, images?: Images): void {
  context.save();
  context.scale(scale, scale);
  context.fillStyle = scene.background;
  context.fillRect(0, 0, scene.width + 1, scene.height + 1);
  for (const { clip, marks } of scene.layers) {
    context.save();
    if (clip) {
      context.beginPath();
      context.rect(clip.x, clip.y, clip.width, clip.height);
      context.clip();
    }
    let lastText: TextMark | undefined;
    for (const mark of marks) {
      if (mark.type === 'cells') paintCells(context, mark);
      else if (mark.type !== 'image') paintMark(context, mark, lastText);
      else if (images?.has(mark.url)) {
        Object.assign(context, { globalAlpha: 1, imageSmoothingQuality: 'high' });
        context.drawImage(images.get(mark.url)!, mark.x, mark.y, mark.width, mark.height);
      }
      if (mark.type === 'text') lastText = mark;
    }
    context.restore();
  }
  context.restore();
}
