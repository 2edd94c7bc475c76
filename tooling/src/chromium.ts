import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const isRoot = process.getuid?.() === 0;

export const CHROMIUM_FLAGS: string[] = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
  // Chromium refuses to start its sandbox as root.
  ...(isRoot ? ['--no-sandbox'] : []),
];

/** These give a machine with no GPU both WebGPU and WebGL2, in software. */
export const SOFTWARE_GPU_FLAGS: string[] = ['--enable-unsafe-swiftshader', '--enable-unsafe-webgpu'];

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

function findChromium(): string | undefined {
  const chosen = process.env['CHROME_PATH'];
  if (chosen) {
    if (!existsSync(chosen)) throw new Error(`CHROME_PATH is ${chosen}, which does not exist.`);
    return chosen;
  }
  const folders = (process.env['PATH'] ?? '').split(delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [...onPath, ...USUAL_PLACES].find((path) => existsSync(path));
}

function installFromApt(): string | undefined {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const install = ['install', '-y', '-qq', '--no-install-recommends', 'chromium', 'fonts-liberation'];
  console.error('No Chromium was found; installing it with apt.');
  for (const step of [['update', '-qq'], install]) {
    spawnSync('apt-get', step, { env, stdio: ['ignore', 'ignore', 'inherit'] });
  }
  return findChromium();
}

async function installFromPlaywright(): Promise<string | undefined> {
  const { chromium } = await import('playwright-core');
  if (!existsSync(chromium.executablePath())) {
    console.error('No Chromium was found; downloading it with Playwright.');
    const command = join(import.meta.dirname, '../node_modules/playwright-core/cli.js');
    spawnSync(process.execPath, [command, 'install', '--no-shell', 'chromium'], { stdio: 'inherit' });
  }
  return existsSync(chromium.executablePath()) ? chromium.executablePath() : undefined;
}

/** The path of a Chromium, installed first if there is none. */
export async function ensureChromium(): Promise<string> {
  const canUseApt = isRoot && existsSync('/etc/debian_version');
  const path = findChromium() ?? (canUseApt ? installFromApt() : await installFromPlaywright());
  if (path) return path;
  throw new Error('The tests need Chromium or Chrome. Install one, or set CHROME_PATH to its executable.');
}
