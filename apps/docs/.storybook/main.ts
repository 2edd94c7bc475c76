import type { StorybookConfig } from '@storybook/web-components-vite';

const config: StorybookConfig = {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/**/*.stories.ts'],
  storySorts: [
    {
      order: [
        'Elements',
        [
          'Tree',
          'Alignment',
          'Distances',
          'Gene',
          'VCF',
          'VCF filter',
          'Scan',
          'Simulator',
          'Heat map',
          'Differential expression',
          'Proteomics',
          'circRNA',
          'Sets',
          'Text',
        ],
        'Together',
      ],
    },
  ],
  addons: ['@storybook/addon-docs'],
  staticDirs: [{ from: '../../workbench/dist/examples', to: '/examples' }],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true, disableProjectJson: true },
  features: {
    // It would try to read each story's snippet from its source, and warn that it cannot.
    docgenServer: false,
    backgrounds: false,
    interactions: false,
    measure: false,
    outline: false,
    sidebarOnboardingChecklist: false,
    menuOnboardingChecklist: false,
  },
};

export default config;
