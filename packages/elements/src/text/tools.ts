import type { TextView } from '@egps/figures';
import { MOST_TAB_SIZE } from '@egps/figures/internal';
import { ENCODINGS } from '@egps/formats/internal';
import { counted, grouped } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { ClipboardPaste, Copy, Redo2, Scissors, TextWrap, Undo2 } from 'lucide';
import type { IconNode } from 'lucide';
import { button, choiceOf, numberBox } from '../ui/controls.ts';
import type { Session } from './session.ts';
import type { TextPage } from './viewport.ts';

const LINE_ENDS = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR' };

export function editTools({ editor, clipboard, lock }: Session, focus: () => void): TemplateResult[] {
  const [start, end] = editor.range;
  const tool = (label: string, icon: IconNode, isEnabled: boolean, press: () => void): TemplateResult =>
    button({ label, icon, bare: true, disabled: !isEnabled }, () => {
      focus();
      press();
    });
  return [
    tool('Undo', Undo2, editor.history.canUndo, () => editor.run(() => editor.step('undo'))),
    tool('Redo', Redo2, editor.history.canRedo, () => editor.run(() => editor.step('redo'))),
    tool('Cut', Scissors, start < end && !lock, () => clipboard.copy(true)),
    tool('Copy', Copy, start < end, () => clipboard.copy(false)),
    tool('Paste', ClipboardPaste, !lock, () => clipboard.paste()),
  ];
}

export function viewTools(
  view: TextView,
  session: Session | undefined,
  change: (change: Partial<TextView>) => void,
): TemplateResult {
  const found =
    view.encoding === 'auto' && session ? `: ${ENCODINGS[session.editor.state.text.format.encoding]}` : '';
  return html`${button({ label: 'Wrap long lines', icon: TextWrap, bare: true, pressed: view.wrap }, () => change({ wrap: !view.wrap }))}
    <label class="row muted"
      >Tab
      ${numberBox({ label: 'Tab width', min: 1, max: MOST_TAB_SIZE }, view.tabSize, (tabSize) => change({ tabSize }))}</label
    >
    ${choiceOf('Encoding', { auto: `Detect${found}`, ...ENCODINGS }, view.encoding, (encoding) => change({ encoding }))}`;
}

/** The line under the text. */
export function facts(session: Session, { state, caretLine, caretColumn, lines }: TextPage): TemplateResult {
  const { indexer, file } = session;
  const { text, anchor, caret } = state;
  const place = [
    caretLine !== undefined && `line ${grouped(caretLine)}`,
    caretColumn !== undefined && `column ${grouped(caretColumn + 1)}`,
    (caretLine === undefined || caretColumn === undefined) && `byte ${grouped(caret + 1)}`,
  ];
  const stop = indexer.isWanted
    ? button({ label: 'Stop' }, () => indexer.stop())
    : button({ label: 'Go on' }, () => indexer.start());
  const count = indexer.isDone
    ? html`<span>${lines === undefined ? nothing : counted(lines, 'line')}</span>`
    : html`<span class="row"
        >${indexer.isWanted ? 'Counting lines' : 'Lines counted in'} ${Math.floor(100 * indexer.fraction)}%
        ${stop}</span
      >`;
  return html`<div class="facts row wrap" part="facts">
    <span
      >${place
        .filter(Boolean)
        .join(', ')
        .replace(/^./, (first) => first.toUpperCase())}</span
    >
    ${anchor === caret ? nothing : html`<span>${counted(Math.abs(caret - anchor), 'byte')} selected</span>`}
    <span class="end" role="status" title=${session.lock ?? nothing}
      >${session.unsaved ? 'Not saved' : session.lock ? 'Read only' : ''}</span
    >
    ${count}
    <span
      >${counted(text.size + text.format.mark.length, 'byte')}${file.isWhole ? (file.isCompressed ? ' uncompressed' : '') : ' so far'}</span
    >
    <span>${LINE_ENDS[text.format.lineEnd]}</span>
  </div>`;
}
