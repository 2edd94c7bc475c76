// Finding and running the aligners that are installed.
import { spawn } from 'node:child_process';
import { closeSync, constants, mkdtempSync, openSync, rmSync } from 'node:fs';
import { access, readFile, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { ENGINE_LABELS, resolveEngineOptions } from '@egps/phylo/internal/align';
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { threadCount } from '@egps/runtime/internal';
import { cleanOnSignal } from './signals.ts';

type Options = ReturnType<typeof resolveEngineOptions>;

interface Program {
  commands: string[];
  /** The file of the result. Default: standard output. */
  output?: string;
  words(options: Options, threads: number): (string | false)[];
}

const [INPUT, PRINTED, SAID] = ['input.fasta', 'stdout.txt', 'stderr.txt'];
const isWindows = process.platform === 'win32';

/** As MAFFT's manual spells them. */
const STRATEGIES = {
  auto: { words: ['--auto'], iterations: undefined },
  'fft-ns-2': { words: ['--retree', '2'], iterations: 0 },
  'fft-ns-i': { words: ['--retree', '2'], iterations: 2 },
  'l-ins-i': { words: ['--localpair'], iterations: 1000 },
  'g-ins-i': { words: ['--globalpair'], iterations: 1000 },
  'e-ins-i': { words: ['--genafpair'], iterations: 1000 },
};

/** Without an exponent, which the programs do not read. */
function decimal(value: number): string {
  return String(Number(value.toFixed(6)));
}

const PROGRAMS: Record<string, Program> = {
  mafft: {
    commands: ['mafft'],
    words(
      {
        strategy = 'auto',
        alphabet,
        blosum,
        gapOpen,
        gapExtend,
        iterations = STRATEGIES[strategy].iterations,
      },
      threads,
    ) {
      const valued = { '--maxiterate': iterations, '--bl': blosum, '--op': gapOpen, '--ep': gapExtend };
      return [
        ...STRATEGIES[strategy].words,
        alphabet === 'protein' ? '--amino' : '--nuc',
        ...Object.entries(valued).flatMap(([flag, value]) =>
          value === undefined ? [] : [flag, decimal(Number(value))],
        ),
        // Refinement on several threads gives another result each time.
        '--thread',
        String(threads),
        '--threadit',
        '0',
        INPUT,
      ];
    },
  },
  clustalw: {
    commands: ['clustalw', 'clustalw2'],
    output: 'output.fasta',
    words: ({ alphabet, guide, matrix, gapOpen, gapExtend, iterations }) => [
      '-align',
      `-infile=${INPUT}`,
      '-outfile=output.fasta',
      '-output=fasta',
      '-quiet',
      `-type=${alphabet === 'protein' ? 'protein' : 'dna'}`,
      guide === 'quick' && '-quicktree',
      matrix !== undefined && `-matrix=${matrix}`,
      gapOpen !== undefined && `-gapopen=${decimal(gapOpen)}`,
      gapExtend !== undefined && `-gapext=${decimal(gapExtend)}`,
      ...(iterations === undefined ? [] : ['-iteration=alignment', `-numiter=${iterations}`]),
    ],
  },
};

export const PROGRAM_NAMES: string[] = Object.keys(PROGRAMS);

export async function findProgram(engine: string): Promise<string | undefined> {
  const folders = (process.env['PATH'] ?? '').split(delimiter).filter(Boolean);
  for (const command of PROGRAMS[engine]!.commands) {
    for (const folder of folders) {
      const path = resolve(folder, isWindows ? `${command}.exe` : command);
      const runs = await access(path, constants.X_OK).then(
        async () => (await stat(path)).isFile(),
        () => false,
      );
      if (runs) return path;
    }
  }
  return undefined;
}

export async function requireProgram(engine: Options['engine']): Promise<string> {
  const path = await findProgram(engine);
  if (path) return path;
  throw new InputError(`${ENGINE_LABELS[engine]} is not installed: there is no ${engine} on the PATH`, {
    remedy: `Install it with "sudo apt install ${engine}" or "conda install -c bioconda ${engine}", or use the built-in engine`,
  });
}

/** Runs a program in a folder of its own. However the run or this process ends, the program and the folder go too. */
async function runInFolder(
  path: string,
  words: string[],
  fasta: string,
  output: string | undefined,
  { signal }: Task,
): Promise<string | { failure: string }> {
  const folder = mkdtempSync(join(tmpdir(), 'egps-align-'));
  let running: number | undefined;
  const stop = (): void => {
    try {
      // MAFFT is a script that starts other programs, so its whole group is ended.
      if (running) process.kill(isWindows ? running : -running, 'SIGKILL');
    } catch {
      // It has just ended.
    }
  };
  const clean = (): void => {
    stop();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };
  const stopWatching = cleanOnSignal(clean);
  process.once('exit', clean);
  signal?.addEventListener('abort', stop);
  try {
    await writeFile(join(folder, INPUT), fasta);
    signal?.throwIfAborted();
    const env = { ...process.env, TMPDIR: folder, MAFFT_TMPDIR: folder };
    // Files, not pipes: MAFFT opens /dev/stderr, which fails on the sockets that Node's pipes are.
    const logs = [PRINTED, SAID].map((name) => openSync(join(folder, name), 'a'));
    const child = spawn(path, words, { cwd: folder, env, detached: !isWindows, stdio: ['ignore', ...logs] });
    running = child.pid;
    for (const log of logs) closeSync(log);
    const status = await new Promise<number | string>((end) => {
      child.on('error', ({ message }) => end(message)).on('close', (code, name) => end(code ?? name!));
    });
    running = undefined;
    signal?.throwIfAborted();
    const read = (name: string): Promise<string> => readFile(join(folder, name), 'utf8').catch(() => '');
    const result = await read(output ?? PRINTED);
    if (status === 0 && result !== '') return result;
    const lastWords = ((output ? await read(PRINTED) : '') + (await read(SAID)))
      .trim()
      .split(/\s*[\r\n]\s*/)
      .slice(-3)
      .join(' ')
      .slice(-300);
    return {
      failure: `(${typeof status === 'number' ? 'status ' : ''}${status})${lastWords && `: ${lastWords.replace(/\.$/, '')}`}`,
    };
  } finally {
    signal?.removeEventListener('abort', stop);
    stopWatching();
    process.off('exit', clean);
    clean();
  }
}

/** For FASTA with stand-in names and plain letters. */
export async function runProgram(fasta: string, given: Record<string, string>, task: Task): Promise<string> {
  const options = resolveEngineOptions(given);
  const program = PROGRAMS[options.engine]!;
  const words = program.words(options, threadCount(task)).filter((word) => word !== false);
  const result = await runInFolder(await requireProgram(options.engine), words, fasta, program.output, task);
  if (typeof result === 'string') return result;
  throw new InputError(`${ENGINE_LABELS[options.engine]} failed ${result.failure}`);
}
