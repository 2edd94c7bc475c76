import { define } from '../core/define.ts';
import { EgpsVcf } from './vcf.ts';

define('egps-vcf', EgpsVcf);

export { EgpsVcf };
export type { VcfSelection } from './vcf.ts';

declare global {
  interface HTMLElementTagNameMap {
    'egps-vcf': EgpsVcf;
  }
}
