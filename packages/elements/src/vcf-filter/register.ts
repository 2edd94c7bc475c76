import { define } from '../core/define.ts';
import { EgpsVcfFilter } from './vcf-filter.ts';

define('egps-vcf-filter', EgpsVcfFilter);

export { EgpsVcfFilter };
export type { VcfFilterFiles } from './files.ts';

declare global {
  interface HTMLElementTagNameMap {
    'egps-vcf-filter': EgpsVcfFilter;
  }
}
