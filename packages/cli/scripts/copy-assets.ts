// The command ships the built workbench and the elements' bundle, and imports neither.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { bundleWhole } from '@egps/tooling/bundle';
import { NOTICES } from '@egps/tooling/notices';

const [root, assets] = [join(import.meta.dirname, '../../..'), join(import.meta.dirname, '../assets')];
rmSync(assets, { recursive: true, force: true });
cpSync(join(root, 'apps/workbench/dist'), join(assets, 'workbench'), { recursive: true });

// A page of `egps draw` has no files beside it, so it takes the lazy chunks too.
const browser = join(root, 'packages/elements/dist/browser');
const notices = readFileSync(join(browser, NOTICES), 'utf8').replace(/^/gm, '// ');
mkdirSync(join(assets, 'elements'));
writeFileSync(
  join(assets, 'elements/whole.js.gz'),
  gzipSync(`${await bundleWhole(join(browser, 'egps-elements.js'))}\n${notices}`),
);
