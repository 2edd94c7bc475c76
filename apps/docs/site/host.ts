import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { serve } from '@egps/tooling/pages';
import { DIST } from './paths.ts';

/** The path that the site was built to be hosted under, with both its slashes. */
export const builtBase = (): string =>
  /href="([^"]*)icon\.svg"/.exec(readFileSync(join(DIST, 'index.html'), 'utf8'))![1]!;

/** Serves the built site on loopback, under that path and nowhere else. */
export async function hostSite(): Promise<{ address: string; close: () => void }> {
  const folder = mkdtempSync(join(tmpdir(), 'egps-site-'));
  const place = resolve(join(folder, 'top', builtBase()));
  mkdirSync(dirname(place), { recursive: true });
  symlinkSync(DIST, place, 'junction');
  const site = await serve(join(folder, 'top'));
  return {
    address: site.origin + builtBase(),
    close() {
      site.close();
      rmSync(folder, { recursive: true });
    },
  };
}
