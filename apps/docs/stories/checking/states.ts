import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Look } from './in-page.ts';
import type { Entry, Opened, Storybook } from './storybook.ts';

/** The stories that each element must have, and the state that each promises. Any other must show data. */
export const STATES: Record<string, Look['state']> = {
  Example: 'shown',
  Large: 'shown',
  Empty: 'empty',
  Loading: 'loading',
  Error: 'error',
};

/** Bytes or values. No example comes near. */
const LARGE = 1e6;
const STALL_MS = 500;

export async function checkState(book: Storybook, { name }: Entry, tag: string): Promise<Look> {
  const [element, state] = [book.element(tag), STATES[name] ?? 'shown'];
  const wanted = `the state "${state}"${name === 'Large' ? `, with a size of ${LARGE}` : ''}`;
  const look = await book.settled(element, wanted, (seen) => {
    assert(seen.state !== 'error' || state === 'error', `It shows an error: ${seen.message}`);
    return seen.state === state && (name !== 'Large' || seen.size >= LARGE);
  });
  if (state === 'error') {
    const file = await element.evaluate((own: HTMLElement & { data: File }) => own.data.name);
    assert(look.message.includes(file), `The error does not name ${file}: ${look.message}`);
  }
  if (state === 'empty')
    assert(!(await element.locator('aside:not(:has(*))').count()), 'It has a side panel with nothing in it.');
  if (state === 'loading') {
    await sleep(STALL_MS);
    await element.getByRole('button', { name: 'Cancel' }).click();
    await book.settled(element, 'it to be cancelled', (seen) => seen.state === 'cancelled');
  }
  return look;
}

/** Each control must change what is shown, and setting it back must bring back what was. */
export async function checkControls(
  book: Storybook,
  { id }: Entry,
  story: Opened,
  before: Look,
): Promise<void> {
  const element = book.element(story.tag!);

  for (const [at, [control, value]] of Object.entries(story.tries!).entries()) {
    if (at === 0) await book.useControl(control, value);
    else await book.setArg(id, control, value);
    await book.settled(element, `${control}=${value} to change the figure`, ({ state, hash, message }) => {
      assert(state !== 'error', `With ${control}=${value} it shows an error: ${message}`);
      return state === 'shown' && hash !== before.hash;
    });
    await book.setArg(id, control, story.args[control]);
    await book.settled(element, `it to be as before ${control}=${value}`, ({ hash }) => hash === before.hash);
  }
}
