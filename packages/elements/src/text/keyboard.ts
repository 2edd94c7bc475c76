import type { Editor } from './editor.ts';
import { byLetter, byWord, toRowEdge, toTextEdge } from './motions.ts';
import type { Session } from './session.ts';
import type { TextPage } from './viewport.ts';

type Command = () => unknown;

const WAYS: Record<string, 1 | -1> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -1,
  PageDown: 1,
  Home: -1,
  End: 1,
  Backspace: -1,
  Delete: 1,
};

function commandOfKey(
  { editor, viewport }: Session,
  { key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent,
): Command | undefined {
  const [way = 1, isWide] = [WAYS[key], ctrlKey || metaKey];
  const sideways = metaKey ? toRowEdge(way) : ctrlKey || altKey ? byWord(way) : byLetter(way);
  switch (key) {
    case 'ArrowLeft':
    case 'ArrowRight':
      return () => {
        const [start, end] = editor.range;
        return editor.move(
          start < end && !shiftKey && !isWide ? () => (way > 0 ? end : start) : sideways,
          shiftKey,
        );
      };
    case 'ArrowUp':
    case 'ArrowDown':
      return () =>
        metaKey
          ? editor.move(toTextEdge(way), shiftKey)
          : ctrlKey
            ? viewport.scrollBy(way)
            : editor.moveRows(way, shiftKey);
    case 'PageUp':
    case 'PageDown':
      if (isWide) return undefined;
      return async () => {
        const rows = way * Math.max(1, viewport.size.rows - 1);
        await editor.moveRows(rows, shiftKey);
        viewport.scrollBy(rows);
      };
    case 'Home':
    case 'End':
      return () => editor.move(isWide ? toTextEdge(way) : toRowEdge(way), shiftKey);
    case 'Backspace':
    case 'Delete':
      // Shift+Delete cuts.
      return shiftKey && way > 0 ? undefined : () => editor.erase(sideways);
    default:
      if (!isWide || altKey) return undefined;
      // In a layout with other letters, such as the Russian, a key is known by its place.
      return {
        a: shiftKey ? undefined : () => editor.select(0, editor.state.text.size, 'none'),
        z: () => editor.step(shiftKey ? 'redo' : 'undo'),
        y: () => editor.step('redo'),
      }[(/\P{ASCII}/u.test(key) ? code.replace('Key', '') : key).toLowerCase()];
  }
}

function commandOfInput(editor: Editor, { inputType, data }: InputEvent): Command | undefined {
  const way = inputType.endsWith('Backward') ? -1 : 1;
  return {
    insertText: () => editor.insert((data ?? '').toWellFormed(), 'typing'),
    insertLineBreak: () => editor.insert('\n'),
    insertParagraph: () => editor.insert('\n'),
    deleteContent: () => editor.erase(byLetter(way)),
    deleteWord: () => editor.erase(byWord(way)),
    historyUndo: () => editor.step('undo'),
    historyRedo: () => editor.step('redo'),
  }[inputType.replace(/(Back|For)ward$/, '')];
}

/**
 * What comes through the hidden text box, which has the focus. It holds the text near the caret,
 * for screen readers and input methods to read.
 */
export class Keyboard {
  /** What an input method has so far. */
  composing = '';
  #composedIn: { before: string; after: string } | undefined;
  #mirrored: TextPage['near'] | undefined;
  /** After Escape, Tab moves the focus on. */
  #isLeaving = false;

  keydown(session: Session, event: KeyboardEvent): void {
    if (event.isComposing || this.#composedIn) return;
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    const isTab =
      key === 'Tab' && !(this.#isLeaving || shiftKey || ctrlKey || metaKey || altKey || session.lock);
    const command = isTab ? () => session.editor.insert('\t', 'typing') : commandOfKey(session, event);
    this.#isLeaving = key === 'Escape';
    if (!command) return;
    event.preventDefault();
    session.editor.run(command);
  }

  input({ editor }: Session, event: InputEvent): void {
    if (this.#composedIn || event.inputType.includes('Composition')) return;
    event.preventDefault();
    const command = commandOfInput(editor, event);
    if (command) editor.run(command);
  }

  startComposing({ value, selectionStart, selectionEnd }: HTMLTextAreaElement): void {
    this.#composedIn = { before: value.slice(0, selectionStart), after: value.slice(selectionEnd) };
  }

  /** An input method may have rewritten the word at the caret too, so the box says what changed. */
  endComposing({ editor, viewport }: Session, { value }: HTMLTextAreaElement): void {
    const { before, after } = this.#composedIn ?? { before: value, after: '' };
    [this.#composedIn, this.#mirrored, this.composing] = [undefined, undefined, ''];
    const [head, tail, now] = [Array.from(before), Array.from(after), Array.from(value)];
    while (now.length > 0 && tail.at(-1) === now.at(-1)) for (const letters of [tail, now]) letters.pop();
    while (now.length > 0 && head[0] === now[0]) for (const letters of [head, now]) letters.shift();
    editor.run(() => {
      const [[start, end], { codec, size }] = [editor.range, editor.state.text];
      const bytesOf = (letters: string[]): number => codec.encode(letters.join('')).length;
      void viewport.refresh();
      editor.insert(now.join(''), 'typing', [
        Math.max(0, start - bytesOf(head)),
        Math.min(size, end + bytesOf(tail)),
      ]);
    });
  }

  mirror(box: HTMLTextAreaElement, { near, state }: TextPage): void {
    if (this.#composedIn || near === this.#mirrored) return;
    this.#mirrored = near;
    const [before, selected, after] = near.map((text) => text.replace(/\r\n?/g, '\n')) as typeof near;
    if (box.value !== before + selected + after) box.value = before + selected + after;
    box.setSelectionRange(
      before.length,
      before.length + selected.length,
      state.caret < state.anchor ? 'backward' : 'forward',
    );
  }
}
