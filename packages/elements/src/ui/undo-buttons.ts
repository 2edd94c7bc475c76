import type { TemplateResult } from 'lit';
import { Redo2, Undo2 } from 'lucide';
import { button } from './controls.ts';

export function undoButtons(
  { canUndo, canRedo }: { canUndo: boolean; canRedo: boolean },
  editor: { undo(): void; redo(): void },
): TemplateResult[] {
  return [
    button({ label: 'Undo', icon: Undo2, bare: true, disabled: !canUndo, help: 'Undo (Ctrl+Z)' }, () =>
      editor.undo(),
    ),
    button({ label: 'Redo', icon: Redo2, bare: true, disabled: !canRedo, help: 'Redo (Ctrl+Shift+Z)' }, () =>
      editor.redo(),
    ),
  ];
}
