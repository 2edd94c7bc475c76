import { simulatedCircles } from '../data/omics.ts';
import { ElementStories } from '../kit/element-stories.ts';
import type { Story } from '../kit/element-stories.ts';

const stories = new ElementStories('egps-circrna');

export default { title: 'Elements/circRNA', ...stories.meta };

export const Example: Story = stories.showing({
  about: 'Six simulated circRNAs, as CIRI-AS reports them.',
  attributes: { src: 'examples/simulated_jav.list', library: 'examples/simulated_library_length.list' },
  tries: {
    panels: 1,
    pairs: 'none',
    'min-reads': 100,
    'max-reads': 70,
    'top-expression': 40,
    'top-rank': 20,
    'max-isoforms': 1,
    region: 'chr2',
  },
});

export const Large: Story = {
  ...stories.showing({
    about: '1,000 simulated circRNAs. Page Down turns the page.',
    data: () => simulatedCircles(1000),
    tries: { order: 'position' },
  }),
  tags: ['!autodocs'],
};

export const Empty: Story = stories.empty({ src: 'examples/simulated_jav.list' });

export const Loading: Story = stories.loading('simulated_jav.list', 0.5);

export const Error: Story = stories.error(
  'A table of counts is not what CIRI-AS writes.',
  'counts.tsv',
  'circRNA\treads\nchr1:3001|6130\t52\n',
);
