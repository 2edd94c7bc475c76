import { define } from '../core/define.ts';
import { EgpsTree } from './tree.ts';

define('egps-tree', EgpsTree);

export { EgpsTree };
export type { Query } from '../core/query.ts';
export type { TreeSelection } from './selection.ts';

declare global {
  interface HTMLElementTagNameMap {
    'egps-tree': EgpsTree;
  }
}
