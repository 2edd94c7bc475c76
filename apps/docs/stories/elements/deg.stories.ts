import { simulatedTrial } from '../data/omics.ts';
import { ElementStories } from '../kit/element-stories.ts';
import type { Story } from '../kit/element-stories.ts';

const stories = new ElementStories('egps-deg');

export default { title: 'Elements/Differential expression', ...stories.meta };

export const Example: Story = stories.showing({
  about: 'Simulated read counts of 8,000 genes, four controls against four treated, tested by voom.',
  attributes: {
    src: 'examples/simulated-counts.tsv',
    groups: 'examples/simulated-groups.tsv',
    scale: 'counts',
  },
  tries: {
    plot: 'ma',
    significance: 0.001,
    adjusted: false,
    'min-change': 2,
    labels: 3,
    test: 'welch',
    reference: 'treated',
  },
});

export const WithoutGroups: Story = stories.showing({
  about: 'Given the simulated counts alone, it asks which samples to compare.',
  attributes: { src: 'examples/simulated-counts.tsv' },
  tries: { groups: 'examples/simulated-groups.tsv' },
});

export const Large: Story = {
  ...stories.showing({
    about: '60,000 simulated transcripts in 24 samples.',
    data: () => simulatedTrial(60_000, 12),
    attributes: { scale: 'log2' },
    tries: { plot: 'ma' },
  }),
  tags: ['!autodocs'],
};

export const Empty: Story = stories.empty({ src: 'examples/simulated-counts.tsv' });

export const Loading: Story = stories.loading('simulated-counts.tsv', 0.6);

export const Error: Story = stories.error(
  'A read count is negative.',
  'negative.tsv',
  'gene\tcontrol_1\tcontrol_2\ttreated_1\ttreated_2\nTP53\t120\t98\t31\t40\nMYC\t15\t-22\t80\t95\n',
  { groups: 'examples/simulated-groups.tsv', scale: 'counts' },
);
