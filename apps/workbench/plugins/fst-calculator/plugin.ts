import type { PluginAuthors, PluginHost } from '@egps/elements/plugin';

export const name = 'FST calculator';
export const authors: PluginAuthors = { organisation: 'The eGPS for the web project' };
export const accepts: string[] = [];

export async function panel(host: PluginHost): Promise<HTMLElement> {
  return (await import('./panel.ts')).calculatorPanel(host);
}
