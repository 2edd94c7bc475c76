#!/usr/bin/env node
// Builds the library in the current folder: embedded files, kernels, workers (which embed kernels), TypeScript.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { writeNotices } from './notices.ts';

function sourcesEndingIn(suffix: string): string[] {
  const files = readdirSync('src', { recursive: true, encoding: 'utf8' });
  return files.filter((file) => file.endsWith(suffix)).map((file) => join('src', file));
}

function embed(moduleName: string, text: string): void {
  mkdirSync('src/generated', { recursive: true });
  const code = `const text: string = ${JSON.stringify(text)};\nexport default text;\n`;
  writeFileSync(`src/generated/${moduleName}.ts`, code);
}

for (const folder of ['dist', 'src/generated']) rmSync(folder, { recursive: true, force: true });

// "embed" in package.json maps a module's name to a file, such as a font, that it gives as base64.
const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as { embed?: Record<string, string> };
for (const [name, file] of Object.entries(manifest.embed ?? {})) embed(name, readFileSync(file, 'base64'));

for (const file of sourcesEndingIn('-kernel.as.ts')) {
  const { compileKernel } = await import('./compile-kernel.ts');
  embed(basename(file, '.as.ts'), Buffer.from(await compileKernel(file)).toString('base64'));
}
for (const file of sourcesEndingIn('.worker.ts')) {
  const { bundleWhole } = await import('./bundle.ts');
  embed(`${basename(file, '.worker.ts')}-worker`, await bundleWhole(file));
}

const compiler = join(import.meta.dirname, '../../node_modules/typescript/bin/tsc');
process.exitCode = spawnSync(process.execPath, [compiler], { stdio: 'inherit' }).status ?? 1;
writeNotices('dist');
