// Runs the manual's examples, each page's in order, in a copy of the simulated files.
import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { launch } from '@egps/tooling/pages';
import { tokensOf } from '../markdown.ts';
import type { MarkdownPage } from '../markdown.ts';
import { ROOT, WORKBENCH } from '../paths.ts';
import { readLibraryReadmes, readSources } from '../sources.ts';
import { runHtml, runScript, runShell } from './runners.ts';

/** By page, the test that runs its examples. */
const RUN_ELSEWHERE: Record<string, string> = {
  'docs/embedding.md': 'the acceptance tests of embedding',
};
/** Blocks in these languages are not programs. */
const DATA = ['', 'text', 'json', 'yaml'];

interface Example {
  /** Its page and line. */
  place: string;
  language: string;
  code: string;
  /** From its fence, as in `sh no-run="asks Ensembl"`. */
  whyNotRun: string | undefined;
  /** The lines of a `text output` block after it, each of which it must print. */
  output: string[];
}

function examplesOf({ path, text }: MarkdownPage): Example[] {
  const blocks = tokensOf(text, 'code');
  return blocks
    .map(({ raw, lang = '', text: code }, at) => ({
      place: `${path}:${text.slice(0, text.indexOf(raw)).split('\n').length}`,
      language: lang.split(' ')[0]!,
      code,
      whyNotRun:
        /\bno-run="([^"]+)"/.exec(lang)?.[1] ?? (RUN_ELSEWHERE[path] && `run by ${RUN_ELSEWHERE[path]}`),
      output: blocks[at + 1]?.lang === 'text output' ? blocks[at + 1]!.text.split('\n') : [],
    }))
    .filter(({ language }) => !DATA.includes(language));
}

/** It also passes for the top of a clone, and for a project with the packages installed. */
function workFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'egps-examples-'));
  cpSync(join(WORKBENCH, 'examples'), folder, { recursive: true });
  for (const name of ['apps', 'packages']) symlinkSync(join(ROOT, name), join(folder, name));
  symlinkSync(join(ROOT, 'apps/docs/node_modules'), join(folder, 'node_modules'));
  return folder;
}

const spaced = (text: string): string => ` ${text.trim().replace(/\s+/g, ' ')} `;

export async function checkExamples(): Promise<string[]> {
  const browser = await launch();
  const runners: Record<string, (code: string, folder: string) => Promise<string>> = {
    sh: runShell,
    js: runScript,
    html: (code, folder) => runHtml(code, folder, browser),
  };
  const [waiting, faults] = [[...readSources(), ...readLibraryReadmes()].map(examplesOf), [] as string[]];
  const all = waiting.flat();

  async function run({ language, code, output }: Example, folder: string): Promise<void> {
    const runner = runners[language];
    if (!runner) throw new Error(`a block of ${language} cannot be run here, and needs no-run="why not"`);
    const printed = spaced(await runner(code, folder));
    const missing = output.find((line) => !printed.includes(spaced(line)));
    if (missing) throw new Error(`it did not print "${missing}", but:${printed.slice(-1000)}`);
  }

  async function work(): Promise<void> {
    for (let examples; (examples = waiting.pop());) {
      const folder = workFolder();
      for (const example of examples.filter(({ whyNotRun }) => !whyNotRun))
        await run(example, folder).catch((error: Error) => faults.push(`${example.place}: ${error.message}`));
      rmSync(folder, { recursive: true });
    }
  }

  await Promise.all(Array.from({ length: Math.min(4, availableParallelism()) }, work));
  await browser.close();
  const skipped = all.filter(({ whyNotRun }) => whyNotRun);
  console.log(`Ran ${all.length - skipped.length} examples. Not run here:`);
  for (const { place, whyNotRun } of skipped) console.log(`  ${place}: ${whyNotRun}`);
  return faults;
}
