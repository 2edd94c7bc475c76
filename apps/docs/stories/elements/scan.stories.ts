import { simulatedCohort } from '../data/variants.ts';
import { ElementStories } from '../kit/element-stories.ts';
import type { Story } from '../kit/element-stories.ts';

const stories = new ElementStories('egps-scan');

export default { title: 'Elements/Scan', ...stories.meta };

export const Example: Story = stories.showing({
  about: 'Simulated genotypes of three populations. Diversity collapses in one of them, on chr2.',
  attributes: {
    src: 'examples/simulated-sweep.vcf.bgz',
    pops: 'examples/simulated-populations.tsv',
    stats: 'pi,fst',
    window: '20kb',
  },
  tries: {
    stats: 'tajima_d,pbs',
    window: '50kb',
    step: '5kb',
    populations: 'Coast,Highland',
    region: 'chr2',
  },
});

export const Large: Story = {
  ...stories.showing({
    about: '120,000 simulated SNPs of 150 samples, over 120 Mb, with a sweep on chr4.',
    data: simulatedCohort,
    attributes: { stats: 'pi,tajima_d', window: '100kb', step: '10kb' },
    tries: { region: 'chr4' },
  }),
  tags: ['!autodocs'],
};

export const Empty: Story = stories.empty({ src: 'examples/simulated-sweep.vcf.bgz' });

export const Loading: Story = stories.loading('simulated-sweep.vcf.bgz', 0.6);

export const Error: Story = stories.error(
  'The records are out of order.',
  'unsorted.vcf',
  '##fileformat=VCFv4.3\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\tA\tB\nchr1\t900\t.\tA\tG\t50\tPASS\t.\tGT\t0/1\t0/0\nchr1\t100\t.\tC\tT\t50\tPASS\t.\tGT\t1/1\t0/1\n',
);
