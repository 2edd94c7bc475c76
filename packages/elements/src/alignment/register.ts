import { define } from '../core/define.ts';
// It leads on to this one.
import '../distances/register.ts';
import { EgpsAlignment } from './alignment.ts';

define('egps-alignment', EgpsAlignment);

export { EgpsAlignment };
export type { AlignEngines } from './aligning.ts';

declare global {
  interface HTMLElementTagNameMap {
    'egps-alignment': EgpsAlignment;
  }
}
