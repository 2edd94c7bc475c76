import { define } from '../core/define.ts';
import { EgpsScan } from './scan.ts';

define('egps-scan', EgpsScan);

export { EgpsScan };
export type { ScanFiles } from './scan.ts';
export type { ScanSelection } from './window-details.ts';

declare global {
  interface HTMLElementTagNameMap {
    'egps-scan': EgpsScan;
  }
}
