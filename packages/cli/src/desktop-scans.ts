// `egps fst` and `egps hka`: the scan, called with the flags of the Java program.
import type { ByteSource } from '@egps/formats';
import { scanAnalysis } from '@egps/popgen';
import type { ScanResult } from '@egps/popgen';
import { UsageError } from '@egps/runtime';
import type { Analysis, InputDescription } from '@egps/runtime';

interface Inputs {
  vcfs?: readonly ByteSource[];
  first?: ByteSource;
  second?: ByteSource;
  bed?: ByteSource;
}

const { inputs, options } = scanAnalysis;

function list(flag: string, which: string): InputDescription {
  return {
    type: 'file',
    flag,
    placeholder: 'FILE',
    label: 'Samples',
    help: `The samples of the ${which} population, one a line.`,
  };
}

function scanOf(name: 'fst' | 'hka', title: string): Analysis<Inputs, { minQ?: number }, ScanResult> {
  return {
    ...scanAnalysis,
    name,
    title,
    summary: `${title} of two populations in windows, with the flags of the desktop eGPS`,
    example: `egps ${name} -v "chr1.vcf;chr2.vcf" -i1 north.txt -i2 south.txt -mq 20 -sz 10000 -st 5000 -o ${name}.tsv`,
    inputs: {
      vcfs: { ...inputs['vcfs']!, flag: 'v', help: 'One or more sorted VCFs, joined by semicolons.' },
      first: list('i1', 'first'),
      second: list('i2', 'second'),
      bed: { ...inputs['bed']!, flag: 'inb', group: '' },
    },
    options: {
      minQ: { ...options['minQ']!, flag: 'mq', group: '', whenAbsent: '0, which keeps every site' },
      window: { ...options['window']!, flag: 'sz' },
      step: { ...options['step']!, flag: 'st' },
      ...(name === 'hka' && { minInformative: { ...options['minInformative']!, group: '' } }),
      rank: { ...options['rank']!, group: '' },
    },
    run({ vcfs, first, second, bed }, given, task) {
      if (!vcfs || !first || !second)
        throw new UsageError(`${name} needs a VCF (-v) and the samples of two populations (-i1 and -i2).`);
      const lists = [first, second].map((source, at) => ({ name: `pop${at + 1}`, source }));
      return scanAnalysis.run(
        { vcfs, lists, bed },
        { ...given, minQ: given.minQ || undefined, stats: [name] },
        task,
      );
    },
  };
}

export const fstAnalysis: Analysis = scanOf('fst', "Hudson's FST");
export const hkaAnalysis: Analysis = scanOf('hka', 'The HKA score');
