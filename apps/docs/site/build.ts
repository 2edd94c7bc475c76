// Builds the manual into apps/docs/dist, after `npm run build` and the Storybook.
// To host it under a sub-path, give that: --base /egps/
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'vitepress';
import type { MarkdownPage } from './markdown.ts';
import { DIST, ROOT, STAGE, STORYBOOK, WORKBENCH } from './paths.ts';
import { openCamera, PICTURE } from './pictures.ts';
import { apiPages } from './reference/api.ts';
import { commandPages } from './reference/commands.ts';
import { elementPages } from './reference/elements.ts';
import { sidebarOf } from './sidebar.ts';
import { listingsFor, placed, readSources } from './sources.ts';

const PICTURE_MARK = /^<!-- picture: (.*) -->$/m;

function stage(path: string, content: string | Buffer): void {
  mkdirSync(dirname(join(STAGE, path)), { recursive: true });
  writeFileSync(join(STAGE, path), content);
}

/** A page's mark becomes the picture of the workbench after the numbered steps above it. */
async function illustrated(pages: readonly MarkdownPage[]): Promise<MarkdownPage[]> {
  const [camera, done] = [await openCamera(), [] as MarkdownPage[]];
  try {
    for (const { path, text } of pages) {
      const mark = PICTURE_MARK.exec(text);
      const picture = path.replace(/md$/, 'png');
      if (mark) stage(picture, await camera.take(text.slice(0, mark.index).match(/(?<=^\d+\. ).*/gm) ?? []));
      const size = `width="${PICTURE.width}" height="${PICTURE.height}"`;
      done.push({ path, text: text.replace(PICTURE_MARK, `<img src="/${picture}" alt="$1" ${size}>`) });
    }
  } finally {
    await camera.close();
  }
  return done;
}

const { values } = parseArgs({ options: { base: { type: 'string', default: '/' } } });
const sources = readSources();

rmSync(STAGE, { recursive: true, force: true });
cpSync(join(ROOT, 'docs'), STAGE, { recursive: true, filter: (path) => !path.endsWith('.md') });
cpSync(join(ROOT, 'apps/workbench/src/icon.svg'), join(STAGE, 'public/icon.svg'));
const api = await apiPages();
const [pages, commands] = await Promise.all([illustrated(sources.map(placed)), commandPages(sources)]);
const references = [commands, elementPages(sources), api];
for (const { path, text } of [...pages, ...references.flat(), ...listingsFor(sources)]) stage(path, text);
stage('sidebar.json', JSON.stringify(sidebarOf(sources, references)));

await build(import.meta.dirname, { base: posix.join('/', values.base, '/') });
cpSync(WORKBENCH, join(DIST, 'workbench'), { recursive: true });
cpSync(STORYBOOK, join(DIST, 'storybook'), { recursive: true });
