import type { PluginAuthors, PluginHost } from '@egps/elements/plugin';

export const name = 'Batch converter';
export const authors: PluginAuthors = { organisation: 'The eGPS for the web project' };
export const icon =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke="#2b86e8" stroke-width="2"><path d="M3 8h17l-4-4M21 16H4l4 4"/></svg>';
export const accepts: string[] = ['alignment', 'genome-alignment', 'tree', 'view'];

export async function panel(host: PluginHost): Promise<HTMLElement> {
  return (await import('./panel.ts')).converterPanel(host);
}
