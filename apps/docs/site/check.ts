// Checks the built manual: its links, its examples, and the site in Chromium. Name some of the three to run only those.
import { checkBrowsing } from './checks/browsing.ts';
import { checkExamples } from './checks/examples.ts';
import { checkLinks } from './checks/links.ts';

/** Each prints what it covered, and gives its faults. */
const CHECKS: Record<string, () => string[] | Promise<string[]>> = {
  links: checkLinks,
  examples: checkExamples,
  browsing: checkBrowsing,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
for (const name of names) {
  const faults = await (CHECKS[name]?.() ?? [
    `there is no such check. Choose from ${Object.keys(CHECKS).join(', ')}.`,
  ]);
  for (const fault of faults) console.error(`FAULT in ${name}: ${fault}`);
  if (faults.length > 0) process.exitCode = 1;
}
