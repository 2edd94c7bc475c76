import type { TextView } from '@egps/figures';
import { MOST_TAB_SIZE } from '@egps/figures/internal';
import { ENCODINGS } from '@egps/formats/internal';
import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { ClipboardPaste, Copy, Redo2, Scissors, TextWrap, Undo2 } from 'lucide';
import type { IconNode } from 'lucide';
import { button, choiceOf, numberBox } from '../ui/controls.ts';
import type { MenuItem } from '../ui/controls.ts';
import { canSaveOver, pickTarget } from './saving.ts';
import type { Session } from './session.ts';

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

export function saveItems(
  session: Session,
  attempt: (action: () => Promise<void>) => () => void,
): MenuItem[] {
  const to = (target?: FileSystemFileHandle): void => session.attempt((task) => session.save(target, task));
  const items: MenuItem[] = [['Text, as a download', () => to()]];
  if (session.target) items.unshift([`Text, over ${session.target.name}`, () => to(session.target)]);
  if (canSaveOver())
    items.push(['Text, over a file…', attempt(() => pickTarget().then((target) => target && to(target)))]);
  return items;
}
