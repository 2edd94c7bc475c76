// Serves the built manual on loopback.
import { hostSite } from './host.ts';

const { address, close } = await hostSite();
process.once('SIGINT', close);
console.log(`The eGPS manual is at ${address}\nPress Ctrl+C to stop it.`);
