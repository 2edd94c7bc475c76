#!/usr/bin/env node
import { run } from './program.ts';
import { holdYoungSpace } from './young-space.ts';

holdYoungSpace();
process.exitCode = await run(process.argv.slice(2));
// An open pipe on standard input would otherwise keep a failed command waiting.
if (process.exitCode !== 0) process.stderr.write('', () => process.exit());
