import { coreCount, warmThreads } from '@egps/runtime/internal';

/** These are sure to need workers, which can start while the command loads and reads. */
const WITH_WORKERS = [
  'filter',
  'scan',
  'fst',
  'hka',
  'distance',
  'tree',
  'cluster',
  'simulate',
  'ms',
  'align',
];
const MOST_WARMED = 4;

export function warmUp(words: string[]): void {
  if (WITH_WORKERS.includes(words[0]!) && !words.some((word) => /^(--threads|--help|-h$)/.test(word)))
    warmThreads(Math.min(MOST_WARMED, coreCount()) + Number(words[0] === 'tree'));
}
