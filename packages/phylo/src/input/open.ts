import { detectFormat } from '@egps/formats';
import type { Alignment, ByteSource, DistanceMatrix } from '@egps/formats';
import { readKinds, readMafConfig } from '@egps/formats/internal';
import { InputError, UsageError } from '@egps/runtime';
import type { InputDescription, OptionDescription, Task } from '@egps/runtime';
import { counted, grouped } from '@egps/runtime/internal';
import type { AlignmentStream } from '../distance/measure.ts';
import type { DistanceOptions } from '../distance/options.ts';
import { streamMaf } from './maf.ts';
import { streamVcf } from './vcf.ts';

export interface PhyloInputs {
  /** One alignment or matrix, or any number of MAF files or of VCFs. */
  input: readonly ByteSource[];
  /** eGPS's list of a MAF file's species. */
  config?: ByteSource | undefined;
  keep?: readonly ByteSource[] | undefined;
  bed?: ByteSource | undefined;
}

export interface InputOptions {
  species?: readonly string[] | undefined;
  indv?: readonly string[] | undefined;
  region?: string | undefined;
}

export interface Opened {
  data: Alignment | AlignmentStream | DistanceMatrix;
  defaults: DistanceOptions;
  /** What was read; for when it has been. */
  notes(): string[];
}

const MAF_GROUP = 'For a MAF file';
const VCF_GROUP = 'For a VCF';

export const INPUTS: Record<keyof PhyloInputs, InputDescription> = {
  input: {
    type: 'files',
    placeholder: 'INPUT',
    label: 'Data',
    help: 'An alignment or a distance matrix, or one or more MAF files or VCFs.',
  },
  config: {
    type: 'file',
    group: MAF_GROUP,
    flag: 'config',
    placeholder: 'FILE',
    label: 'Species list',
    help: "eGPS's .config, whose species are used. One beside the MAF file is found by itself.",
  },
  keep: {
    type: 'files',
    group: VCF_GROUP,
    flag: 'keep',
    placeholder: 'FILE',
    label: 'Samples to keep',
    help: 'Use the samples in this list, one a line.',
  },
  bed: {
    type: 'file',
    group: VCF_GROUP,
    flag: 'bed',
    placeholder: 'BED',
    label: 'Regions',
    help: 'Use the sites in the regions of this BED file.',
  },
};

export const INPUT_OPTIONS: Record<keyof InputOptions, OptionDescription> = {
  species: {
    type: 'names',
    group: MAF_GROUP,
    label: 'Species',
    help: 'The assemblies to compare.',
    whenAbsent: 'all',
  },
  indv: { type: 'names', group: VCF_GROUP, label: 'Samples', help: 'Use these samples.', whenAbsent: 'all' },
  region: {
    type: 'text',
    group: VCF_GROUP,
    placeholder: 'REGION',
    label: 'Region',
    help: 'Use the sites on this contig or range, such as chr1:1Mb-2Mb.',
  },
};

export async function openInput(
  { input, config, keep, bed }: PhyloInputs,
  { species, indv, region }: InputOptions,
  task: Task,
): Promise<Opened> {
  const formats = new Set<string | undefined>();
  for (const source of input) formats.add((await detectFormat(source, task)).format);
  const [format] = formats;
  if (formats.size !== 1 || (input.length > 1 && format !== 'maf' && format !== 'vcf'))
    throw new UsageError('Give one alignment or matrix, or only MAF files, or only VCFs.');
  if ((species ?? config) && format !== 'maf')
    throw new UsageError('--species and --config are for MAF files.');
  if ((keep ?? bed ?? indv ?? region) && format !== 'vcf')
    throw new UsageError('--keep, --indv, --region and --bed are for VCFs.');
  if (format === 'emf')
    throw new InputError('it is an EMF file', {
      file: input[0]!.name,
      remedy: 'Convert it first: egps convert FILE --to maf',
    });
  if (format === 'maf') {
    const data = await streamMaf(
      input,
      { species: species ?? (config && (await readMafConfig(config, task))) },
      task,
    );
    const { tally, names } = data;
    return {
      data,
      defaults: {},
      notes: () => [
        `Used ${grouped(tally.usedBlocks)} of ${counted(tally.blocks, 'block')}; ${grouped(tally.fullBlocks)} had all ${names.length} species.`,
      ],
    };
  }
  if (format === 'vcf') {
    const data = await streamVcf(input, { keep, indv, region, bed }, task);
    const note = (): string =>
      `Distances are per variant site, not per base: the columns are the SNPs that vary among ${counted(data.names.length, 'sample')}, from ${counted(data.tally.records, 'record')}.`;
    return { data, defaults: { model: 'p', ambiguous: 'average' }, notes: () => [note()] };
  }
  const { alignment, distances } = await readKinds(input[0]!, ['alignment', 'distances'], 'fasta', task);
  return { data: alignment ?? distances!, defaults: {}, notes: () => [] };
}
