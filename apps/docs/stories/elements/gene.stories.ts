import { simulatedMaf } from '../data/sequences.ts';
import { ElementStories } from '../kit/element-stories.ts';
import type { Story } from '../kit/element-stories.ts';

const stories = new ElementStories('egps-gene');
const MAF = 'examples/simulated-genomes.maf.bgz';
const GTF = 'examples/simulated-genes.gtf';

export default { title: 'Elements/Gene', ...stories.meta };

export const Example: Story = stories.showing({
  about: 'A simulated gene in eight species, from a MAF file and a GTF. In one species it is broken.',
  attributes: { query: 'gene7723', maf: MAF, gtf: GTF },
  tries: {
    show: 'species',
    'gene-part': 'cds',
    query: 'chr1:4001-4500',
    keep: 'species_B,species_C,species_F',
  },
});

export const Large: Story = {
  ...stories.showing({
    about: '50 kb of a simulated alignment of 100 genomes.',
    data: () => simulatedMaf(100, 50_000),
    attributes: { query: 'chr1:1-50,000' },
    tries: { show: 'species' },
  }),
  tags: ['!autodocs'],
};

export const Empty: Story = stories.empty({ query: 'gene7723' }, { maf: MAF, gtf: GTF });

export const Loading: Story = stories.loading('simulated-genomes.maf.bgz', 0.5, { query: 'chr1:1-100,000' });

export const Error: Story = stories.error(
  'A row of a MAF block is shorter than the others.',
  'ragged.maf',
  '##maf version=1\na score=0\ns human.chr1 0 8 + 100 ACGTACGT\ns mouse.chr4 0 8 + 100 ACGTAC\n',
  { query: 'chr1:1-8' },
);
