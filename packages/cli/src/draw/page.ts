// One HTML file with a figure's element and its saved view. Both are gzip in base64, so no name in the data is ever read as markup.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { writeFigure } from '@egps/figures';
import type { Figure } from '@egps/figures';
import { assetFolder } from '../assets.ts';

export interface PageOptions {
  title: string;
  /** In pixels. Default: the window's. */
  width?: number | undefined;
  height?: number | undefined;
}

const LOADER = `
const unpack = (id) => {
  const text = atob(document.getElementById(id).textContent);
  const bytes = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
  return new Response(new Response(bytes).body.pipeThrough(new DecompressionStream('gzip'))).blob();
};
const [code, view] = await Promise.all([unpack('code'), unpack('view')]);
await import(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));
document.getElementById('figure').data = new File([view], document.title + '.egps.json');
`;

const escaped = (text: string): string => text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);

export function toPage(figure: Figure, { title, width, height }: PageOptions): string {
  const tag = `egps-${figure.kind}`;
  const code = readFileSync(join(assetFolder('elements'), 'whole.js.gz'), 'base64');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}</title>
<link rel="icon" href="data:,">
<style>
:root { color-scheme: light dark; font-family: system-ui, sans-serif }
body { margin: 0 }
#figure { width: ${width ? `${width}px` : '100%'}; height: ${height ? `${height}px` : '100dvh'} }
</style>
<${tag} id="figure" controls>The figure is being unpacked. It needs JavaScript.</${tag}>
<script type="application/gzip" id="view">${gzipSync(writeFigure(figure)).toString('base64')}</script>
<script type="application/gzip" id="code">${code}</script>
<script type="module">${LOADER}</script>
</html>
`;
}
