/// <reference lib="es2024.string" />
import type { LargeText } from '@egps/formats/internal';
import { InputError } from '@egps/runtime';
import { grouped } from '@egps/runtime/internal';
import type { Editor } from './editor.ts';
import type { TextPage } from './viewport.ts';

/** More than this stays in the editor, and the system's clipboard gets a note that stands for it. */
const MOST_BYTES = 1 << 25;
const NOTE = /^\[[\d,]+ bytes, too many for the clipboard: paste them in the editor that they came from\]$/;

const plain = (text: string): string => text.replace(/\r\n?/g, '\n');

/** Cut, copy and paste. What is pasted where it was copied keeps its very bytes. */
export class TextClipboard {
  readonly #editor: Editor;
  #clip: { said: string; content: Uint8Array | LargeText } | undefined;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  /** An event's `data` must be set at once, and so can be used only if the page has the selection at hand. */
  copy(cuts: boolean, page?: TextPage, data?: DataTransfer | null): void {
    const editor = this.#editor;
    if (editor.isIdle && editor.state.anchor === editor.state.caret) return;
    const isReady = data && editor.isIdle && page?.state === editor.state && page.selected;
    if (isReady) data.setData('text/plain', this.#keep(page.selected!));
    editor.run(async () => {
      if (!isReady) await this.#write();
      if (cuts) editor.insert('');
    });
  }

  /** With no text, the browser is asked for it. */
  paste(given?: string): void {
    this.#editor.run(async () => {
      const text = given ?? (await system((clipboard) => clipboard.readText()));
      const isOwn = this.#clip && plain(text) === plain(this.#clip.said);
      if (!isOwn && NOTE.test(text))
        throw new InputError('That large copy was made in another editor, or before the text was saved', {
          remedy: 'Copy it again',
        });
      if (text !== '') this.#editor.insert(isOwn ? this.#clip!.content : text.toWellFormed());
    });
  }

  /** For when the file that a large copy refers to may be gone. */
  forgetLarge(): void {
    if (!(this.#clip?.content instanceof Uint8Array)) this.#clip = undefined;
  }

  #keep(content: Uint8Array | LargeText): string {
    const isBytes = content instanceof Uint8Array;
    const said = isBytes
      ? this.#editor.state.text.codec.decode(content).toWellFormed()
      : `[${grouped(content.size)} bytes, too many for the clipboard: paste them in the editor that they came from]`;
    this.#clip = { said, content: isBytes ? content.slice() : content };
    return said;
  }

  async #write(): Promise<void> {
    const [{ text }, [start, end]] = [this.#editor.state, this.#editor.range];
    if (start === end) return;
    const content = Promise.resolve<Uint8Array | LargeText>(
      end - start > MOST_BYTES ? text.withPieces(text.piecesIn(start, end)) : text.read(start, end),
    );
    const blob = content.then((each) => new Blob([this.#keep(each)], { type: 'text/plain' }));
    await Promise.all([
      blob,
      system((clipboard) => clipboard.write([new ClipboardItem({ 'text/plain': blob })])),
    ]);
  }
}

async function system<Result>(use: (clipboard: Clipboard) => Promise<Result>): Promise<Result> {
  try {
    return await use(navigator.clipboard);
  } catch {
    throw new InputError('The browser does not let this page use the clipboard in that way', {
      remedy: 'Use Ctrl+X, Ctrl+C and Ctrl+V, on at most 1 MB',
    });
  }
}
