import { define } from '../core/define.ts';
import { EgpsTree } from './tree.ts';

define('egps-tree', EgpsTree);

export { EgpsTree };
export type { TreeSelection } from './node-details.ts';

declare global {
  interface HTMLElementTagNameMap {
    'egps-tree': EgpsTree;
  }
}
