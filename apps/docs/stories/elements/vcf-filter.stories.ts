import { simulatedCalls, simulatedCohort } from '../data/variants.ts';
import { ElementStories } from '../kit/element-stories.ts';
import type { Story } from '../kit/element-stories.ts';

const stories = new ElementStories('egps-vcf-filter');

export default { title: 'Elements/VCF filter', ...stories.meta };

export const Example: Story = stories.showing({
  about: 'What each filter removes from simulated genotypes of three populations.',
  attributes: { src: 'examples/simulated-sweep.vcf.bgz', maf: 0.05, minq: 30, chr: 'chr1' },
  tries: {
    maf: 0.2,
    'max-maf': 0.4,
    mac: 10,
    'max-mac': 20,
    minq: 60,
    hwe: 0.01,
    chr: 'chr2',
    'from-bp': '100kb',
    'to-bp': '200kb',
    thin: '1kb',
    indv: 'Coast_1,Coast_2',
    'remove-indv': 'Coast_1',
    opens: true,
  },
});

export const RawCalls: Story = stories.showing({
  about: 'Simulated output of a variant caller, with depths, indels and missing calls.',
  data: simulatedCalls,
  attributes: { mindp: 8, 'max-missing': 0.9 },
  tries: {
    mindp: 15,
    maxdp: 30,
    mingq: 60,
    'min-meandp': 20,
    'max-meandp': 30,
    'max-missing': 0.5,
    'max-missing-count': 1,
    'keep-only-snps': true,
    'remove-snps': true,
    'keep-only-indels': true,
    'remove-indels': true,
    'keep-sv': 'DEL',
    'remove-sv': 'DEL',
    'min-alleles': 3,
    'max-alleles': 2,
    'remove-filtered-all': true,
    'keep-filtered': 'LowQual',
    'remove-filtered': 'LowQual',
    'keep-info': 'DB',
    'remove-info': 'DB',
    snp: 'var1',
    phased: true,
  },
});

export const Large: Story = {
  ...stories.showing({
    about: '120,000 simulated SNPs of 150 samples, in 76 MB.',
    data: simulatedCohort,
    attributes: { maf: 0.05, minq: 30 },
    tries: { maf: 0.2 },
  }),
  tags: ['!autodocs'],
};

export const Empty: Story = stories.empty({ src: 'examples/simulated-sweep.vcf.bgz' });

export const Loading: Story = stories.loading('simulated-sweep.vcf.bgz', 0.6, { maf: 0.05 });

export const Error: Story = stories.error(
  'A record lacks a sample.',
  'short.vcf',
  '##fileformat=VCFv4.3\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\tA\tB\nchr1\t100\t.\tA\tG\t50\tPASS\t.\tGT\t0/1\n',
  { maf: 0.05 },
);
