import { counted, grouped } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { button } from '../ui/controls.ts';
import { Session } from './session.ts';
import type { TextPage } from './viewport.ts';

const LINE_ENDS = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR' };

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
