import { isView } from './tool.ts';
import type { Example, Tool } from './tool.ts';

export const SIMULATOR_TOOLS: Tool[] = [
  {
    label: 'Simulator',
    help: 'Draw a history of populations, and simulate samples from it',
    suits: (file) => file.type === 'demography' || isView(file, 'simulator'),
    opensEmpty: true,
    open: ([chosen]) =>
      Object.assign(document.createElement('egps-simulator'), {
        controls: true,
        opens: true,
        data: chosen?.source,
      }),
  },
];

export const SIMULATOR_EXAMPLES: Example[] = [
  {
    title: 'Two populations that split',
    about: 'A made-up history with migration, to change and to simulate from.',
    files: ['split-with-migration.yaml'],
    tool: 'Simulator',
  },
];
