import { simulatedCohort } from '../data/variants.ts';
import { ElementStories } from '../kit/element-stories.ts';
import type { Story } from '../kit/element-stories.ts';

const stories = new ElementStories('egps-text');

export default { title: 'Elements/Text', ...stories.meta };

export const Example: Story = stories.showing({
  about: 'A simulated GTF, to read, search and edit.',
  attributes: { src: 'examples/simulated-genes.gtf' },
  tries: { wrap: true, 'font-size': 18, 'tab-size': 16, encoding: 'utf-16le', readonly: true, opens: true },
});

export const Large: Story = {
  ...stories.showing({
    about: 'A simulated VCF of 76 MB. It reads only what it shows.',
    data: simulatedCohort,
    tries: { wrap: true },
  }),
  tags: ['!autodocs'],
};

export const Empty: Story = stories.empty({ src: 'examples/simulated-genes.gtf' });

export const Loading: Story = stories.loading('simulated-genes.gtf', 0.005);

export const Error: Story = stories.error(
  'A gzip file is damaged after its first bytes.',
  'notes.txt.gz',
  Uint8Array.of(31, 139, 8, 0, 0, 0, 0, 0, 0, 3, 255, 255, 255, 255),
);
