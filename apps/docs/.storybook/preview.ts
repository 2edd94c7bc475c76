import '@egps/elements';
import type { Preview } from '@storybook/web-components-vite';
import { inFrame } from '../stories/kit/frame.ts';
import './preview.css';

const preview: Preview = {
  tags: ['autodocs'],
  decorators: [inFrame],
  globalTypes: {
    theme: {
      description: 'Light or dark',
      toolbar: {
        icon: 'contrast',
        dynamicTitle: true,
        items: [
          { value: 'light', title: 'Light' },
          { value: 'dark', title: 'Dark' },
        ],
      },
    },
  },
  initialGlobals: { theme: 'light' },
  parameters: {
    layout: 'fullscreen',
    controls: { expanded: true, disableSaveFromUI: true },
    docs: { codePanel: true },
  },
};

export default preview;
