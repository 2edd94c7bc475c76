import { simulatedAtlas } from '../data/omics.ts';
import { ElementStories } from '../kit/element-stories.ts';
import type { Story } from '../kit/element-stories.ts';

const stories = new ElementStories('egps-heatmap');

export default { title: 'Elements/Heat map', ...stories.meta };

export const Example: Story = stories.showing({
  about: 'Simulated expression of 48 genes in 18 samples, with a table about the samples.',
  attributes: { src: 'examples/simulated-expression.tsv', metadata: 'examples/simulated-samples.tsv' },
  tries: {
    scheme: 'magma',
    transform: 'z-score',
    cluster: 'rows',
    metric: 'pearson',
    linkage: 'ward',
    top: 12,
    transpose: true,
    readonly: true,
  },
});

export const Counts: Story = stories.showing({
  about: 'The 12 most variable of 8,000 simulated genes, with log2 of their read counts written in.',
  attributes: { src: 'examples/simulated-counts.tsv', top: 12, log: '2', values: 'transformed' },
  tries: { values: 'original', log: '10', top: 20 },
});

export const Large: Story = {
  ...stories.showing({
    about: '4,000 simulated genes in 120 samples, clustered both ways in the page.',
    data: () => simulatedAtlas(4000, 120),
    tries: { scheme: 'viridis' },
  }),
  tags: ['!autodocs'],
};

export const Empty: Story = stories.empty({ src: 'examples/simulated-expression.tsv' });

export const Loading: Story = stories.loading('simulated-counts.tsv', 0.6);

export const Error: Story = stories.error(
  'A row has too few values.',
  'ragged.tsv',
  'gene\ta\tb\tc\nTP53\t1.2\t0.4\t2.2\nMYC\t0.3\nEGFR\t1.1\t0.9\t0.2\n',
);
