// It shows its results in these.
import '../alignment/register.ts';
import { define } from '../core/define.ts';
import '../distances/register.ts';
import '../tree/register.ts';
import { EgpsGene } from './gene.ts';

define('egps-gene', EgpsGene);

export { EgpsGene };
export type { GeneFiles } from './gene-runner.ts';

declare global {
  interface HTMLElementTagNameMap {
    'egps-gene': EgpsGene;
  }
}
