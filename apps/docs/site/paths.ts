import { readdirSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../../..');
export const EGPS = join(ROOT, 'packages/cli/dist/egps.js');
export const WORKBENCH = join(ROOT, 'apps/workbench/dist');
export const STORYBOOK = join(ROOT, 'apps/docs/generated/storybook');
/** The Markdown and the pictures that VitePress is given. */
export const STAGE = join(ROOT, 'apps/docs/generated/site');
export const DIST = join(ROOT, 'apps/docs/dist');

/** At any depth, in order, and with forward slashes. */
export const filesIn = (folder: string, suffix: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith(suffix))
    .map((path) => path.replaceAll('\\', '/'))
    .sort();
