import type { Example, Tool } from './tool.ts';

const LABEL = 'Text';

export const TEXT_TOOLS: Tool[] = [
  {
    label: LABEL,
    help: 'Read, search and edit a file of any size as plain text',
    suits: (file) => file.type !== 'index',
    takesUnknown: true,
    takesUnread: true,
    opensEmpty: true,
    open([chosen]) {
      const text = Object.assign(document.createElement('egps-text'), {
        controls: true,
        opens: true,
        data: chosen?.source ?? '',
      });
      if (!chosen) text.addEventListener('egps-load', () => text.focus(), { once: true });
      return text;
    },
  },
];

export const TEXT_EXAMPLES: Example[] = [
  {
    title: 'A compressed file as text',
    about: 'The simulated VCF, to read, search and edit. A file of many gigabytes opens as quickly.',
    files: ['simulated-sweep.vcf.bgz'],
    tool: LABEL,
  },
];
