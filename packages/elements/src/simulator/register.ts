import { define } from '../core/define.ts';
import { EgpsSimulator } from './simulator.ts';

define('egps-simulator', EgpsSimulator);

export { EgpsSimulator };

declare global {
  interface HTMLElementTagNameMap {
    'egps-simulator': EgpsSimulator;
  }
}
