import { define } from '../core/define.ts';
import { EgpsVenn } from './venn.ts';

define('egps-venn', EgpsVenn);

export { EgpsVenn };
export type { SetsSelection } from './selection.ts';
export type { FoundMember } from './search.ts';

declare global {
  interface HTMLElementTagNameMap {
    'egps-venn': EgpsVenn;
  }
}
