import { define } from '../core/define.ts';
import { EgpsHeatmap } from './heatmap.ts';

define('egps-heatmap', EgpsHeatmap);

export { EgpsHeatmap };
export type { Query } from '../core/query.ts';
export type { HeatmapSelection } from './selection.ts';

declare global {
  interface HTMLElementTagNameMap {
    'egps-heatmap': EgpsHeatmap;
  }
}
