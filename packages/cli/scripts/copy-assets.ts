// The command ships the built workbench and the elements' bundle, and imports neither.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const [root, assets] = [join(import.meta.dirname, '../../..'), join(import.meta.dirname, '../assets')];
rmSync(assets, { recursive: true, force: true });
cpSync(join(root, 'apps/workbench/dist'), join(assets, 'workbench'), { recursive: true });
