#!/usr/bin/env node
import { VERSION } from './version.ts';
import { holdYoungSpace } from './young-space.ts';

const words = process.argv.slice(2);
// A closed pipe must not crash the process. Other failures to write reach the writer's callback.
const ignoreFailures = (stream: NodeJS.WriteStream): NodeJS.WriteStream =>
  stream.on('error', () => undefined);

if (words[0] === '--version' || words[0] === '-V') ignoreFailures(process.stdout).write(`${VERSION}\n`);
else {
  holdYoungSpace();
  (await import('./warm-up.ts')).warmUp(words);
  [process.stdout, process.stderr].forEach(ignoreFailures);
  process.exitCode = await (await import('./program.ts')).run(words);
  // An open pipe on standard input would otherwise keep a failed command waiting.
  if (process.exitCode !== 0) process.stderr.write('', () => process.exit());
}
