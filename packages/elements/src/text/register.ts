import { define } from '../core/define.ts';
import { EgpsText } from './text.ts';

define('egps-text', EgpsText);

export { EgpsText };
export type { TextSearchOptions, TextSelection } from './text.ts';

declare global {
  interface HTMLElementTagNameMap {
    'egps-text': EgpsText;
  }
}
