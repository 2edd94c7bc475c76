import type { EgpsSimulator } from '@egps/elements';
import { serialFounders } from '../data/demography.ts';
import { ElementStories } from '../kit/element-stories.ts';
import type { Story } from '../kit/element-stories.ts';

const stories = new ElementStories('egps-simulator');

const onLoad = {
  // The element shows a failure itself.
  start: (simulator: EgpsSimulator): void => void simulator.run().catch(() => undefined),
  dependsOn: ['samples', 'reference', 'theta', 'segsites', 'rho', 'replicates', 'seed'],
};

export default { title: 'Elements/Simulator', ...stories.meta };

export const Example: Story = stories.showing({
  about: 'A made-up island that split from a mainland, and 1,000 loci simulated from it.',
  attributes: {
    src: 'examples/split-with-migration.yaml',
    samples: 'Mainland=10,Island=10',
    replicates: 1000,
    seed: 1,
  },
  onLoad,
  tries: {
    show: 'model',
    theta: 30,
    segsites: 20,
    rho: 2,
    samples: 'Island=20',
    reference: 'Island',
    replicates: 200,
    seed: 2,
    'size-scale': 'log',
    'time-scale': 'log',
  },
});

export const Presets: Story = stories.showing({
  about: 'A model to start from. Drag its shapes, and press Run.',
  attributes: { preset: 'three-populations' },
  tries: { preset: 'bottleneck' },
});

export const Large: Story = {
  ...stories.showing({
    about: 'A made-up chain of six populations with migration, and 200,000 loci simulated from it.',
    data: () => serialFounders(6),
    attributes: { samples: 'P1=6,P3=6,P6=6', reference: 'P1', replicates: 200_000, seed: 1 },
    onLoad,
    tries: { 'time-scale': 'log' },
  }),
  tags: ['!autodocs'],
};

export const Empty: Story = stories.empty({ src: 'examples/split-with-migration.yaml' });

export const Loading: Story = stories.loading('split-with-migration.yaml', 0.5);

export const Error: Story = stories.error(
  'A population descends from one that the model lacks.',
  'orphan.yaml',
  'time_units: generations\ndemes:\n  - { name: Island, ancestors: [Mainland], start_time: 500, epochs: [{ start_size: 1000 }] }\n',
);
