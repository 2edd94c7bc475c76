import { findInText, replaceAll } from '@egps/formats/internal';
import type { Found, TextQuery } from '@egps/formats/internal';
import type { JobTask } from '../core/job.ts';
import { Session } from './session.ts';

export interface TextSearch {
  query: TextQuery;
  replacement: string;
}

/** Selects the next match, or the one before, going round the end. Gives what to tell the user. */
export async function findNext(
  session: Session,
  search: TextSearch,
  last: boolean,
  task: JobTask,
): Promise<'found' | 'wrapped' | 'none'> {
  const { editor } = session;
  const [start, end] = editor.range;
  const look = (from: number, to?: number): Promise<Found | undefined> =>
    findInText(editor.state.text, search, { from, to, last }, task);
  const onward = async (): Promise<Found | undefined> => {
    if (last) return look(0, start);
    const found = await look(end);
    if (found?.end !== start) return found;
    // An empty match at the caret is where the last search ended.
    const { text } = editor.state;
    let next = end + text.codec.unit;
    while (next < text.size && (await text.boundary(next)) === end) next += text.codec.unit;
    return look(next);
  };
  const wasWhole = session.file.isWhole;
  let found = await onward();
  if (!found && !wasWhole) found = await session.whole(task).then(onward);
  const isWrapped = !found;
  found ??= await (last ? look(start) : look(0, end));
  task.signal.throwIfAborted();
  if (found) editor.select(found.start, found.end, 'middle');
  return found ? (isWrapped ? 'wrapped' : 'found') : 'none';
}

/** One step to undo. Gives the number of matches. */
export async function replaceEvery(session: Session, search: TextSearch, task: JobTask): Promise<number> {
  const { editor } = session;
  await session.whole(task);
  editor.requireUnlocked();
  const { text, count } = await replaceAll(editor.state.text, search, task);
  const caret = await text.boundary(editor.state.caret);
  task.signal.throwIfAborted();
  if (count > 0) editor.commit(text, caret, undefined, 'none');
  return count;
}

export async function replaceSelected({ editor }: Session, search: TextSearch, task: JobTask): Promise<void> {
  const [start, end] = editor.range;
  const found = await findInText(editor.state.text, search, { from: start, to: start + 1 }, task);
  if (found?.end === end) editor.insert(found.replacement);
}
