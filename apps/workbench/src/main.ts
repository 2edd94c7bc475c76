import '@egps/elements';
import { Workbench } from './workbench.ts';

customElements.define('egps-workbench', Workbench);
