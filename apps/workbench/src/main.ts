import '@egps/elements';
import { isServedLocally } from './local-server.ts';
import { Workbench } from './workbench.ts';

customElements.define('egps-workbench', Workbench);

// The address of `egps open` is new each time. Where a worker is refused, the page only needs the network.
if (import.meta.env.PROD && !isServedLocally())
  navigator.serviceWorker?.register('offline.js').catch(() => undefined);
