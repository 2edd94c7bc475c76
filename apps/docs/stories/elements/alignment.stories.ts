import { simulatedAlignment } from '../data/sequences.ts';
import { ElementStories } from '../kit/element-stories.ts';
import type { Story } from '../kit/element-stories.ts';

const stories = new ElementStories('egps-alignment');

export default { title: 'Elements/Alignment', ...stories.meta };

export const Example: Story = stories.showing({
  about: 'Simulated DNA of 24 individuals in four clades.',
  attributes: { src: 'examples/simulated-clades.fasta' },
  tries: { layout: 'wrapped', scheme: 'gc' },
});

export const Unaligned: Story = stories.showing({
  about: 'Simulated proteins of different lengths, which it aligns first.',
  attributes: { src: 'examples/simulated-proteins.fasta' },
  tries: { scheme: 'hydropathy', layout: 'wrapped' },
});

export const Large: Story = {
  ...stories.showing({
    about: '2,000 simulated sequences of 10,000 bases. Drag the overview, or press 0 to see them all.',
    data: () => simulatedAlignment(2000, 10_000),
    tries: { scheme: 'gc' },
  }),
  tags: ['!autodocs'],
};

export const Empty: Story = stories.empty({ src: 'examples/simulated-clades.fasta' });

export const Loading: Story = stories.loading('simulated-clades.fasta', 0.5);

export const Error: Story = stories.error(
  'A PHYLIP file has fewer sequences than its first line says.',
  'short.phy',
  '3 12\nhuman     ACGTACGTACGT\nchimp     ACGTACGAACGT\n',
);
