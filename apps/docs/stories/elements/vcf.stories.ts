import { exampleFile } from '../data/sources.ts';
import { simulatedCohort } from '../data/variants.ts';
import { ElementStories } from '../kit/element-stories.ts';
import type { Story } from '../kit/element-stories.ts';

const stories = new ElementStories('egps-vcf');

export default { title: 'Elements/VCF', ...stories.meta };

export const Example: Story = stories.showing({
  about: 'Simulated genotypes of three populations.',
  data: () => exampleFile('simulated-sweep.vcf.bgz'),
  tries: { percent: 50, region: 'chr2:100,000-120,000', rows: 10, samples: '4' },
});

export const Large: Story = {
  ...stories.showing({
    about: '120,000 simulated SNPs of 150 samples, in 76 MB. It reads only the rows that it shows.',
    data: simulatedCohort,
    tries: { percent: 75 },
  }),
  tags: ['!autodocs'],
};

export const Empty: Story = stories.empty({ src: 'examples/simulated-sweep.vcf.bgz' });

export const Loading: Story = stories.loading('simulated-sweep.vcf.bgz', 0.002);

export const Error: Story = stories.error(
  'The line that names the columns is missing.',
  'headless.vcf',
  '##fileformat=VCFv4.3\nchr1\t100\t.\tA\tG\t50\tPASS\t.\n',
);
