import type { PDFDocument } from 'pdfkit';
import { shapesOf } from './cells.ts';
import { damagedImage } from './images.ts';
import { loadFontsFor } from './load-font.ts';
import type { ImageMark, Scene, Shape } from './scene.ts';
import { faceName } from './text.ts';

const POINTS_PER_PIXEL = 0.75;

function paintImage(page: PDFDocument, { url, x, y, width, height }: ImageMark): void {
  try {
    page.image(url, x, y, { width, height });
  } catch {
    throw damagedImage();
  }
}

function addPaths(page: PDFDocument, paths: readonly number[][]): void {
  for (const path of paths) {
    page.moveTo(path[0]!, path[1]!);
    for (let at = 2; at < path.length; at += 2) page.lineTo(path[at]!, path[at + 1]!);
  }
}

function paintMark(page: PDFDocument, mark: Shape): void {
  page.fillColor(mark.color).strokeColor(mark.color);
  if (mark.type !== 'text' && mark.opacity !== undefined) page.opacity(mark.opacity);
  switch (mark.type) {
    case 'lines':
      page.lineWidth(mark.width).lineJoin('round');
      if (mark.dash) page.dash(mark.dash);
      else page.lineCap('square');
      addPaths(page, mark.paths);
      if (mark.paths.length > 0) page.stroke();
      return;
    case 'polygons':
      addPaths(page, mark.paths);
      if (mark.paths.length > 0) page.fill();
      return;
    case 'dots':
      for (let at = 0; at < mark.centres.length; at += 2) {
        page.circle(mark.centres[at]!, mark.centres[at + 1]!, mark.radius);
      }
      if (mark.centres.length > 0) page.fill();
      return;
    case 'boxes':
      for (let at = 0, { boxes } = mark; at < boxes.length; at += 4) {
        page.rect(boxes[at]!, boxes[at + 1]!, boxes[at + 2]!, boxes[at + 3]!);
      }
      if (mark.boxes.length > 0) page.fill();
      return;
    case 'text': {
      const width = page.font(faceName(mark)).fontSize(mark.size).widthOfString(mark.text);
      const left = -width * { start: 0, middle: 0.5, end: 1 }[mark.anchor ?? 'start'];
      page.translate(mark.x, mark.y).rotate(mark.angle ?? 0);
      page.text(mark.text, left, 0, { lineBreak: false, baseline: 'alphabetic' });
    }
  }
}

function paintPage(page: PDFDocument, scene: Scene): void {
  page.addPage({ size: [scene.width * POINTS_PER_PIXEL, scene.height * POINTS_PER_PIXEL], margin: 0 });
  page.scale(POINTS_PER_PIXEL).fillColor(scene.background).rect(0, 0, scene.width, scene.height).fill();
  for (const { clip, marks } of scene.layers) {
    page.save();
    if (clip) page.rect(clip.x, clip.y, clip.width, clip.height).clip();
    for (const mark of shapesOf(marks)) {
      if (mark.type === 'image') paintImage(page.save(), mark);
      else paintMark(page.save(), mark);
      page.restore();
    }
    page.restore();
  }
}

/** A page for each scene, of which there is at least one. They are taken one at a time. */
export async function toPdfPages(scenes: Iterable<Scene> | AsyncIterable<Scene>): Promise<Blob> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const registered = new Set<string>();
  let pdf: PDFDocument | undefined;
  for await (const scene of scenes) {
    const [pdfkit, fonts] = await Promise.all([import('pdfkit'), loadFontsFor(scene)]);
    pdf ??= new pdfkit.PDFDocument({
      autoFirstPage: false,
      font: fonts.get(faceName({}))!,
      info: { Creator: 'eGPS', Subject: scene.description },
    }).on('data', (chunk) => chunks.push(chunk));
    for (const [name, bytes] of fonts) {
      if (!registered.has(name)) pdf.registerFont(name, bytes);
      registered.add(name);
    }
    paintPage(pdf, scene);
  }
  await new Promise((resolve, reject) => pdf!.on('end', resolve).on('error', reject).end());
  return new Blob(chunks, { type: 'application/pdf' });
}

/** A one-page PDF with real text. Its fonts are embedded, and cover Latin, Greek and Cyrillic. */
export function toPdf(scene: Scene): Promise<Blob> {
  return toPdfPages([scene]);
}
