import type { OpenRequest } from '@egps/elements';
import type { DataFile } from './data-file.ts';
import type { Preferences } from './preferences/preferences.ts';

/** An element's request, completed from the data panel and the preferences. */
export function completed(
  request: OpenRequest,
  _files: readonly DataFile[],
  _preferences: Preferences,
): OpenRequest {
  return request;
}
