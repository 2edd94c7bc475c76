import { simulatedAlignment } from '../data/sequences.ts';
import { ElementStories } from '../kit/element-stories.ts';
import type { Story } from '../kit/element-stories.ts';

const stories = new ElementStories('egps-distances');

export default { title: 'Elements/Distances', ...stories.meta };

export const Example: Story = stories.showing({
  about: 'The distances between 24 simulated sequences, worked out in the page.',
  attributes: { src: 'examples/simulated-clades.fasta' },
  tries: { mode: 'heatmap', triangle: 'upper', decimals: 2 },
});

export const Large: Story = {
  ...stories.showing({
    about: 'The 1.1 million distances between 1,500 simulated sequences.',
    data: () => simulatedAlignment(1500, 1000),
    attributes: { mode: 'heatmap' },
    tries: { mode: 'table' },
  }),
  tags: ['!autodocs'],
};

export const Empty: Story = stories.empty({ src: 'examples/simulated-clades.fasta' });

export const Loading: Story = stories.loading('simulated-clades.fasta', 0.5);

export const Error: Story = stories.error(
  'A distance is not a number.',
  'typo.dist',
  '3\nhuman 0 0.1 0.2\nchimp 0.1 0 O.2\ngorilla 0.2 0.2 0\n',
);
