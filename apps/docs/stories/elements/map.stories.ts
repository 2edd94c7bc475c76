import { simulatedIntensities } from '../data/omics.ts';
import { ElementStories } from '../kit/element-stories.ts';
import type { Story } from '../kit/element-stories.ts';

const stories = new ElementStories('egps-map');

export default { title: 'Elements/Proteomics', ...stories.meta };

export const Example: Story = stories.showing({
  about: 'Simulated intensities of 5,000 proteins in two samples, tested by MAP.',
  attributes: { src: 'examples/simulated-intensities.pro' },
  tries: {
    plot: 'variance',
    significance: 0.001,
    adjusted: false,
    'min-change': 2,
    labels: 3,
    columns: 'control,treated',
    norm: 'none',
    window: 800,
    step: 300,
    central: 40,
  },
});

export const Large: Story = {
  ...stories.showing({
    about: '100,000 simulated peptides.',
    data: () => simulatedIntensities(100_000),
    tries: { plot: 'volcano' },
  }),
  tags: ['!autodocs'],
};

export const Empty: Story = stories.empty({ src: 'examples/simulated-intensities.pro' });

export const Loading: Story = stories.loading('simulated-intensities.pro', 0.7);

export const Error: Story = stories.error(
  'The table has one sample, and MAP compares two.',
  'single.tsv',
  'protein\ttreated\nP04637\t434845\nP01106\t43333\n',
);
