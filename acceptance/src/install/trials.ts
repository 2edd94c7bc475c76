// The installed packages at work, on inputs whose answers are known from theory.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { runAsUser, USER_ENV } from '../run.ts';

const EGPS = 'node_modules/.bin/egps';
const MOST_SERVING_MS = 60_000;

const VCF = `##fileformat=VCFv4.2
##contig=<ID=1,length=100>
#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT a b
1 5 . A C 50 . . GT 0/1 0/0
1 9 . G T 50 . . GT 0/1 0/1
`.replaceAll(' ', '\t');
/** Of six pairs of sequences, three differ at one site and four at the other, in 100 bases. */
const PI = (3 + 4) / 6 / 100;
const THETA = 2 / (1 + 1 / 2 + 1 / 3) / 100;

/** In 20 columns, the tips have 1, 2, 4 and 5 changes of their own, and 3 part a and b from c and d. */
const FASTA = `>a\nCAACCCAAAAAAAAAAAAAA
>b\nACCCCCAAAAAAAAAAAAAA
>c\nAAAAAACCCCAAAAAAAAAA
>d\nAAAAAAAAAACCCCCAAAAA
`;
const TREE = '((a:0.05,b:0.1):0.15,c:0.2,d:0.25);';

const PROGRAM = `
import { readAlignment, writeNewick } from '@egps/formats';
import { fileSource } from '@egps/formats/node';
import { buildTree } from '@egps/phylo';
import { scanVcf } from '@egps/popgen';

const { series } = await scanVcf(fileSource('calls.vcf'), { stats: ['pi', 'theta'], window: 100 });
const { tree } = await buildTree(await readAlignment(fileSource('tips.fasta')), { model: 'p' });
console.log(series.map(({ values }) => values[0]).join(' '));
console.log(writeNewick(tree));
`;

export function writeInputs(folder: string): void {
  writeFileSync(join(folder, 'calls.vcf'), VCF);
  writeFileSync(join(folder, 'tips.fasta'), FASTA);
}

function checkScan([pi, theta]: string[]): void {
  assert(Math.abs(Number(pi) / PI - 1) < 1e-5, `π is ${pi}, not ${PI}.`);
  assert(Math.abs(Number(theta) / THETA - 1) < 1e-5, `θ is ${theta}, not ${THETA}.`);
}

function checkTree(newick: string): void {
  const rounded = newick.trim().replace(/\d\.\d+/g, (length) => String(Number(Number(length).toFixed(12))));
  assert.equal(rounded, TREE);
}

export function tryLibrary(folder: string, scope: string, entries: string[]): void {
  const imports = entries.map((entry) => `import '${entry}';\n`);
  writeFileSync(join(folder, 'program.js'), imports.join('') + PROGRAM.replaceAll('@egps', scope));
  const [scan, tree] = runAsUser('node', ['program.js'], folder).split('\n');
  checkScan(scan!.split(' '));
  checkTree(tree!);
}

export function tryCommand(folder: string): void {
  const egps = (line: string): string => runAsUser(join(folder, EGPS), line.split(' '), folder).trim();
  checkScan(egps('scan calls.vcf --stats pi,theta --window 100').split('\t').slice(-2));
  egps('tree tips.fasta --model p -o tree.nwk');
  checkTree(readFileSync(join(folder, 'tree.nwk'), 'utf8'));
  // These load the dependencies that the command does not bundle, and its assets.
  for (const [name, mark] of Object.entries({
    'tree.pdf': '%PDF',
    'tree.png': 'PNG',
    'tree.jpg': 'JFIF',
    'tree.html': 'doctype',
  })) {
    egps(`draw tree.nwk -o ${name}`);
    assert(readFileSync(join(folder, name)).subarray(0, 10).includes(mark), `${name} lacks ${mark}.`);
  }
}

async function textAt(url: URL): Promise<string> {
  const response = await fetch(url);
  assert.equal(response.status, 200, `${url.href} gave status ${response.status}.`);
  return response.text();
}

export async function tryWorkbench(folder: string): Promise<void> {
  const server = spawn(join(folder, EGPS), ['open', '--port', '0', '--print-only', '--quiet'], {
    cwd: folder,
    env: USER_ENV,
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: MOST_SERVING_MS,
  });
  const closed = once(server, 'close');
  process.once('exit', () => server.kill());
  try {
    const first = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    assert(!first.done, 'egps open printed no address.');
    const page = await textAt(new URL(first.value));
    assert.match(page, /<egps-workbench>/);
    const script = /<script[^>]* src="([^"]+)"/.exec(page)?.[1];
    assert(script, 'The page has no script.');
    assert.notEqual(await textAt(new URL(script, first.value)), '');
  } finally {
    server.kill();
    await closed;
  }
}
