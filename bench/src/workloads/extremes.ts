// Inputs of unusual shapes, which must not make a job slow.
import { provide, readOutput } from '../inputs.ts';
import { costOf, EGPS, measure } from '../measure.ts';
import { providePopulations } from './scan.ts';
import { simulateAlignment, simulateVcf } from '../simulated/sequences.ts';
import type { Workload } from '../workload.ts';

const CONTIGS = 50_000;

/** Two sites on each contig. */
function* manyContigs(): Generator<Buffer> {
  let pieces = 0;
  for (const piece of simulateVcf('phased', 2 * CONTIGS, 300)) {
    const site = (pieces++ - 1) / 3;
    if (site < 0)
      yield Buffer.from(
        piece
          .toString()
          .replace(
            /##contig.*\n/,
            Array.from({ length: CONTIGS }, (_, at) => `##contig=<ID=c${at},length=5000>\n`).join(''),
          ),
      );
    else
      yield Number.isInteger(site)
        ? Buffer.from(piece.toString().replace(/^1\t\d+/, `c${site >> 1}\t${100 + (site % 2)}`))
        : piece;
  }
}

/** 10,000 sequences, of which only so many differ. */
function* repeated(different: number): Generator<Buffer> {
  const sequences = [...simulateAlignment(different, 2000)].map(
    (record) => record.toString().split('\n')[1]!,
  );
  for (let at = 0; at < 10_000; at++) yield Buffer.from(`>T${at}\n${sequences[at % different]}\n`);
}

/** `pattern` must be found so many times in the output. */
function timed(what: string, words: string, pattern: RegExp, count: number): string {
  const cost = costOf(measure([...EGPS, ...words.split(' '), '-o', 'ours.txt']));
  const found = readOutput('ours.txt').match(pattern)?.length;
  if (found !== count) throw new Error(`For ${what}, the result has ${found} entries, and not ${count}.`);
  return `${what}: ${cost}`;
}

export const extremesWorkload: Workload = {
  name: 'extremes',
  async prepare() {
    await provide('wide.vcf.gz', simulateVcf('phased', 2500, 100_000));
    await providePopulations('wide', 100_000);
    await provide('contigs.vcf.gz', manyContigs());
    for (const different of [1, 20]) await provide(`repeated-${different}.fasta`, repeated(different));
    return [];
  },
  report: () =>
    Promise.resolve([
      timed(
        'scan of 2,500 sites × 100,000 samples',
        'scan wide.vcf.gz --pops wide.pops.tsv --stats pi,tajima_d,fst --window 1Mb',
        /^1\t1\t1000000\t1000000\t2\d{3}\t/gm,
        1,
      ),
      timed(
        'scan of 50,000 contigs',
        'scan contigs.vcf.gz --stats pi,tajima_d',
        /^c\d+\t1\t5000\t5000\t[012]\t/gm,
        CONTIGS,
      ),
      timed('NJ of 10,000 identical sequences', 'tree repeated-1.fasta', /T\d+:0\b/g, 10_000),
      timed('NJ of 500 copies each of 20 sequences', 'tree repeated-20.fasta', /T\d+:/g, 10_000),
    ]),
};
