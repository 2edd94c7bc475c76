import { define } from '../core/define.ts';
// It leads on to this one.
import '../tree/register.ts';
import { EgpsDistances } from './distances.ts';

define('egps-distances', EgpsDistances);

export { EgpsDistances };
export type { DistanceSelection } from './distances.ts';

declare global {
  interface HTMLElementTagNameMap {
    'egps-distances': EgpsDistances;
  }
}
