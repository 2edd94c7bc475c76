import type { OpenRequest } from '@egps/elements';
import { browserUrl } from '@egps/genomes';
import type { BrowserOptions } from '@egps/genomes';
import type { DataFile } from '../data/data-file.ts';
import { findGeneFiles } from './gene.ts';
import type { Preferences } from '../preferences/preferences.ts';

/** An element's request, completed from the data panel and the preferences. */
export function completed(
  request: OpenRequest,
  files: readonly DataFile[],
  preferences: Preferences,
): OpenRequest {
  const { action, query, element } = request;
  if (action === 'genome-browser' && query) {
    const { browser, assembly } = preferences.of('gene') as BrowserOptions;
    return { ...request, url: browserUrl(query, { browser, assembly: request.assembly ?? assembly }) };
  }
  if (element?.tag !== 'egps-gene') return request;
  return {
    ...request,
    element: { ...element, properties: { files: findGeneFiles([], files), ...element.properties } },
  };
}
