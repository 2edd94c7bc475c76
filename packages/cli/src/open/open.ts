import { spawn } from 'node:child_process';
import type { ByteSource } from '@egps/formats';
import { UsageError } from '@egps/runtime';
import type { Analysis, Task } from '@egps/runtime';
import { messageOf } from '@egps/runtime/internal';
import { alignWithEngine, installedEngines } from '../align-engines.ts';
import { assetFolder } from '../assets.ts';
import { withPartners } from './served-files.ts';
import { serve } from './server.ts';
import type { Served } from './server.ts';

/** A browser keeps its history and preferences by port, so the same one is tried first. */
const USUAL_PORT = 4173;
const LAUNCHERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };

/** Only for a person at a desktop. The address is printed anyway. */
function launchBrowser(url: string): void {
  const hasDesktop =
    process.platform in LAUNCHERS || Boolean(process.env['DISPLAY'] ?? process.env['WAYLAND_DISPLAY']);
  if (!process.stdout.isTTY || !hasDesktop) return;
  spawn(LAUNCHERS[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

async function listen(served: Served, port: number | undefined, task: Task): Promise<string> {
  try {
    return (await serve(served, port ?? USUAL_PORT)).url;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall !== 'listen') throw error;
    if (port !== undefined)
      throw new UsageError(`Port ${port} cannot be used (${messageOf(error)}). Choose another.`);
    task.onWarning?.(
      `Port ${USUAL_PORT} is taken, so another is used. The history and preferences of one port are not seen on another.`,
    );
    return (await serve(served, 0)).url;
  }
}

export const openAnalysis: Analysis<
  { files?: ByteSource[] },
  { port?: number; printOnly?: boolean },
  { url: string }
> = {
  name: 'open',
  title: 'Open the workbench',
  summary: 'The workbench, served on this computer, with some files loaded',
  example: 'egps open chr21.vcf.gz populations.tsv',
  accepts: [],
  inputs: {
    files: {
      type: 'files',
      optional: true,
      placeholder: 'FILE',
      label: 'Files',
      help: 'Their indexes, species lists and library files come too. Nothing else is served.',
    },
  },
  options: {
    port: {
      type: 'number',
      whole: true,
      min: 0,
      max: 65_535,
      label: 'Port',
      help: '0 is any that is free.',
      whenAbsent: `${USUAL_PORT}, or a free one`,
    },
    printOnly: {
      type: 'switch',
      flag: 'print-only',
      label: 'Print only',
      help: 'Print the address, and start no browser.',
    },
  },
  async run({ files = [] }, { port, printOnly }, task = {}) {
    const served = {
      workbench: assetFolder('workbench'),
      files: await withPartners(files),
      engines: await installedEngines(),
      align: alignWithEngine,
    };
    const url = await listen(served, port, task);
    if (!printOnly) launchBrowser(url);
    return { url };
  },
  toText: ({ url }) => [`${url}\n`],
  toJson: ({ url }) => ({ url }),
  notes: () => ['The workbench is at that address, which holds its key. Press Ctrl+C to stop it.'],
};
