import { simulatedTree } from '../data/sequences.ts';
import { ElementStories } from '../kit/element-stories.ts';
import type { Story } from '../kit/element-stories.ts';

const stories = new ElementStories('egps-tree');

const SUPPORTED =
  '(((A1:.02,A2:.03)98:.04,(A3:.01,A4:.02)71:.03)100:.06,((B1:.03,B2:.02)88:.02,(B3:.04,B4:.03)54:.01)93:.05,(C1:.05,C2:.07)100:.08);';
const HOSTS = `tip,Host,Region
A1,Duck,North
A2,Duck,South
A3,Duck,North
A4,Chicken,South
B1,Chicken,South
B2,Chicken,East
B3,Chicken,East
B4,Pig,East
C1,Pig,North
C2,Pig,North
`;

export default { title: 'Elements/Tree', ...stories.meta };

export const Example: Story = stories.showing({
  about: 'A simulated genealogy of two populations. Click a clade to select it, and right-click to edit.',
  attributes: { src: 'examples/simulated-genealogy.nwk' },
  tries: {
    layout: 'circular',
    rotation: 90,
    scale: 'age',
    'branch-lengths': false,
    'tip-labels': false,
    readonly: true,
  },
});

export const FromAnAlignment: Story = stories.showing({
  about: 'Given a simulated alignment, it builds the tree by neighbour joining.',
  attributes: { src: 'examples/simulated-clades.fasta' },
  tries: { model: 'p', 'align-tips': true, layout: 'radial' },
});

export const WithMetadata: Story = stories.showing({
  about: 'A made-up tree with support values, coloured by a table about its tips.',
  data: () => new File([SUPPORTED], 'isolates.nwk'),
  attributes: { metadata: HOSTS, 'color-tips': 'Host' },
  tries: { support: 'circles', 'color-tips': 'Region', 'color-branches': 'Host' },
});

export const Large: Story = {
  ...stories.showing({
    about: 'A simulated tree of 100,000 tips. Zoom in with Ctrl and the wheel, or search for taxon_4242.',
    data: () => simulatedTree(100_000),
    tries: { layout: 'circular' },
  }),
  tags: ['!autodocs'],
};

export const Empty: Story = stories.empty({ src: 'examples/simulated-genealogy.nwk' });

export const Loading: Story = stories.loading('simulated-clades.fasta', 0.5);

export const Error: Story = stories.error(
  'A bracket is never closed.',
  'broken.nwk',
  '((human:0.1,chimp:0.1):0.2,(gorilla:0.2,orangutan:0.4):0.1;\n',
);
