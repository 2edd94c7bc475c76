import { define } from '../core/define.ts';
import { EgpsMap } from './map.ts';

define('egps-map', EgpsMap);

export { EgpsMap };
export type { ScatterSelection } from '../scatter/workspace.ts';

declare global {
  interface HTMLElementTagNameMap {
    'egps-map': EgpsMap;
  }
}
