import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import type { Example, Tool } from './tool.ts';

const LABEL = 'Align';

async function alignOnServer(
  fasta: string,
  options: Record<string, string>,
  { signal }: Task,
): Promise<string> {
  const response = await fetch(`align?${new URLSearchParams(options)}`, {
    method: 'POST',
    body: fasta,
    signal: signal ?? null,
  }).catch(() => {
    signal?.throwIfAborted();
    throw new InputError('egps open does not answer', {
      remedy: 'Start it again, or use the built-in engine',
    });
  });
  const text = await response.text();
  if (response.ok) return text;
  throw new Error(text.trim() || `egps open answered ${response.status}.`);
}

export const ALIGN_TOOLS: Tool[] = [
  {
    label: LABEL,
    help: 'A multiple alignment of DNA, RNA or protein sequences. Gaps that are there already are dropped first.',
    suits: ({ type }) => type === 'sequences' || type === 'alignment',
    open: ([file], _, server) =>
      Object.assign(document.createElement('egps-alignment'), {
        controls: true,
        aligns: true,
        engines: server && { names: server.engines, align: alignOnServer },
        data: file!.source,
      }),
  },
];

export const ALIGN_EXAMPLES: Example[] = [
  {
    title: 'From sequences to a tree',
    about: 'A simulated family of 24 proteins is aligned, and leads on to its distances and its tree.',
    files: ['simulated-proteins.fasta'],
    tool: LABEL,
  },
];
