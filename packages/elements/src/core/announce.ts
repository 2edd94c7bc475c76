import { emit } from './events.ts';
import type { Host } from './job.ts';

/** Sends `egps-load` for content that is drawn as DOM, once it has been rendered. */
export function announceLoad(host: Host, warnings: readonly string[]): void {
  host.requestUpdate();
  setTimeout(() => emit(host, 'egps-load', { warnings: [...warnings] }));
}
