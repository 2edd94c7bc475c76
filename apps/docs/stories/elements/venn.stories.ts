import { simulatedSets } from '../data/omics.ts';
import { exampleFile } from '../data/sources.ts';
import { ElementStories } from '../kit/element-stories.ts';
import type { Story } from '../kit/element-stories.ts';

const stories = new ElementStories('egps-venn');

const STRESSES = ['cold', 'drought', 'heat', 'salt'];
const PEAKS = {
  CTCF: [1000, 3000, 5200, 8000, 9900, 12_000, 15_000, 18_000, 21_000],
  RAD21: [1100, 3200, 5300, 8100, 13_500, 16_500],
  YY1: [1250, 6500, 9800, 13_600, 19_500],
};

function bedFile(name: string, starts: number[]): File {
  return new File(
    starts.map((start) => `chr1\t${start}\t${start + 400}\n`),
    `${name}.bed`,
  );
}

export default { title: 'Elements/Sets', ...stories.meta };

export const Example: Story = stories.showing({
  about: 'Simulated lists of the genes that answer four stresses.',
  data: () => Promise.all(STRESSES.map((stress) => exampleFile(`simulated-${stress}.txt`))),
  tries: { diagram: 'upset', values: 'percent', header: 'yes' },
});

export const Regions: Story = stories.showing({
  about: 'Made-up peaks of three factors. Regions match where they overlap.',
  data: () => Object.entries(PEAKS).map(([name, starts]) => bedFile(name, starts)),
  attributes: { diagram: 'proportional' },
  tries: { count: 'bases', members: 'text' },
});

export const Large: Story = {
  ...stories.showing({
    about: 'Twelve simulated sets, drawn from 200,000 variants, as an UpSet plot.',
    data: () => simulatedSets(12, 200_000),
    tries: { sort: 'most-sets', ring: true },
  }),
  tags: ['!autodocs'],
};

export const Empty: Story = stories.empty({ src: 'examples/simulated-heat.txt' });

export const Loading: Story = stories.loading('simulated-heat.txt', 0.5);

export const Error: Story = stories.error(
  'A region ends before it starts.',
  'peaks.bed',
  'chr1\t100\t200\nchr1\t900\t400\n',
);
