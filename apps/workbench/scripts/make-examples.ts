// Writes the workbench's simulated examples. The seeds are fixed, so every build makes the same files.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '@egps/runtime';
import { bgzip } from '@egps/tooling/bgzip';
import { ALIGN_FILES } from './examples/proteins.ts';
import { GENE_FILES } from './examples/genes.ts';
import { DEG_FILES } from './examples/counts.ts';
import { SETS_FILES } from './examples/sets.ts';
import { CIRC_FILES } from './examples/circrna.ts';
import { simulateClades } from './examples/clades.ts';
import { SAMPLE_TABLE, simulateExpression } from './examples/expression.ts';
import { simulateGenealogy, SPLIT_MODEL } from './examples/genealogy.ts';
import { SAMPLES, simulateSweep } from './examples/sweep.ts';

const folder = join(import.meta.dirname, '../generated/examples');
const files = {
  // Not ".gz", which many servers would send in a way that makes browsers cut it short.
  'simulated-sweep.vcf.bgz': bgzip(simulateSweep(new Random(1))),
  'simulated-populations.tsv': `sample\tpopulation\n${SAMPLES.map(({ name, population }) => `${name}\t${population}\n`).join('')}`,
  'simulated-clades.fasta': simulateClades(new Random(2)),
  'simulated-genealogy.nwk': await simulateGenealogy(4),
  'split-with-migration.yaml': SPLIT_MODEL,
  'simulated-expression.tsv': simulateExpression(new Random(3)),
  'simulated-samples.tsv': SAMPLE_TABLE,
  ...DEG_FILES,
  ...GENE_FILES,
  ...ALIGN_FILES,
  ...SETS_FILES,
  ...CIRC_FILES,
};

mkdirSync(folder, { recursive: true });
for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
