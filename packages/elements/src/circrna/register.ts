import { define } from '../core/define.ts';
import { EgpsCircrna } from './circrna.ts';

define('egps-circrna', EgpsCircrna);

export { EgpsCircrna };
export type { CircSelection } from './details.ts';

declare global {
  interface HTMLElementTagNameMap {
    'egps-circrna': EgpsCircrna;
  }
}
