import { parseRegion } from '@egps/formats';
import type { ByteSource, Region } from '@egps/formats';
import type { Analysis, Task } from '@egps/runtime';
import { openCohort, requireInEach } from '../cohort.ts';
import { VCFS_INPUT } from '../population-inputs.ts';
import { ContigCheck } from './contig-check.ts';
import { startFilter } from './filter.ts';
import type { FilteredVcf } from './filter.ts';
import type { Plan } from './plan.ts';

export interface ViewOptions {
  /** As `{ contig, start, end }` or as typed: `chr1:10,000-20,000`. Default: everything. */
  region?: Region | string | undefined;
  /** Whether the header comes first. */
  header?: boolean | undefined;
}

/** The records that overlap a region, as tabix finds them. An index is used if there is one. */
export async function viewVcf(
  vcf: ByteSource | readonly ByteSource[],
  { region, header = false }: ViewOptions = {},
  task: Task = {},
): Promise<FilteredVcf> {
  const cohort = await openCohort(vcf, task);
  const { samples, vcfs } = cohort;
  requireInEach(cohort, samples);
  const overlap =
    typeof region === 'string'
      ? parseRegion(region, (name) => vcfs.some((each) => each.header.contigs.has(name)))
      : region;
  const plan: Plan = overlap ? { tests: ['chr'], chr: [overlap.contig], overlap } : { tests: [] };
  const contigs = new ContigCheck(cohort, [{ names: plan.chr ?? [], required: true }]);
  return startFilter({ cohort, plan, samples, contigs, withHeader: header, bgzip: false }, task);
}

export const viewAnalysis: Analysis<{ vcfs: readonly ByteSource[] }, ViewOptions, FilteredVcf> = {
  name: 'view',
  title: 'View',
  summary: 'The records of a region of a VCF, through its .tbi or .csi if it has one',
  example: 'egps view chr21.vcf.gz --region chr21:15,100,000-15,120,000',
  accepts: ['variants'],
  inputs: { vcfs: VCFS_INPUT },
  options: {
    region: {
      type: 'text',
      placeholder: 'REGION',
      label: 'Region',
      help: 'A contig, or a range such as chr1:10,000-20,000. A record that overlaps it is shown.',
      whenAbsent: 'everything',
    },
    header: { type: 'switch', label: 'Header', help: 'Write the header first, so that the output is a VCF.' },
  },
  run: ({ vcfs }, options, task) => viewVcf(vcfs, options, task),
  file: { bytes: ({ bytes }) => bytes },
  toJson: (result) => ({ records: result.report().kept }),
  notes: (result) => (result.report().kept === 0 ? ['There are no records there.'] : []),
};
