import { define } from '../core/define.ts';
import { EgpsDeg } from './deg.ts';

define('egps-deg', EgpsDeg);

export { EgpsDeg };
export type { ScatterSelection } from '../scatter/workspace.ts';

declare global {
  interface HTMLElementTagNameMap {
    'egps-deg': EgpsDeg;
  }
}
