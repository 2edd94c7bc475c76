// What can be done now, for the menus and the keyboard alike.
import type { HeatmapDrawing } from '@egps/figures/internal';
import { writeMatrix } from '@egps/formats';
import type { ByteSource } from '@egps/formats';
import type { Axis } from '@egps/omics';
import type { Ask } from '../ui/ask.ts';
import { askToAnnotate, editableAt, removeAnnotations } from './annotations.ts';
import type { HeatmapEditor } from './editor.ts';
import { edgesOf, setGaps } from './gaps.ts';
import { memberTable } from './saving.ts';
import type { Selected } from './selection.ts';

/** What commands and controls work with. */
export interface Workspace {
  editor: HeatmapEditor;
  ask: Ask;
  /** Whether the user may not edit annotations and gaps. */
  readonly: boolean;
  drawing(): HeatmapDrawing | undefined;
  /** Zooms until these can be seen. */
  reveal(axis: Axis, places: readonly number[]): void;
  /** Takes a table of annotations, or a tree. */
  take(source: ByteSource): Promise<void>;
  reload: (() => Promise<void>) | undefined;
  save(suffix: string, text: Iterable<string>): void;
  /** Shows an action's failure in place. */
  attempt(action: () => Promise<void> | void): () => void;
}

export interface Command {
  label: string;
  keys?: string | undefined;
  press: () => void;
}

type Offer = [applies: unknown, label: string, run: () => Promise<void> | void, keys?: string];

function selectionOffers(workspace: Workspace, selected: Selected): Offer[] {
  const { editor, ask } = workspace;
  const { axis, places, mask, annotation } = selected;
  const [edges, edits] = [edgesOf(selected), !workspace.readonly];
  const gaps = (workspace.drawing()?.[axis].lane.gaps ?? [])
    .map(({ after }) => after)
    .filter((after) => mask[after] || mask[after - 1]);
  return [
    [edits, 'Annotate…', () => askToAnnotate(editor, ask, selected), 'A'],
    [edits && annotation, 'Remove this annotation', () => removeAnnotations(editor, selected), 'Delete'],
    [
      edits && !annotation && editableAt(editor, axis, places).length,
      'Remove their annotations',
      () => removeAnnotations(editor, selected),
    ],
    [
      edits && edges.some((after) => !gaps.includes(after)),
      'Set apart with gaps',
      () => setGaps(editor, axis, edges),
      'G',
    ],
    [edits && gaps.length, 'Remove their gaps', () => setGaps(editor, axis, gaps, 0), 'Shift+G'],
    [true, 'Zoom to them', () => workspace.reveal(axis, places), 'Z'],
    [
      true,
      'Save their names',
      () => workspace.save('members.tsv', memberTable(editor.heatmap, axis, places)),
    ],
    [
      true,
      'Save their values',
      () => workspace.save('selected.tsv', writeMatrix(editor.heatmap.ordered({ [axis]: places }))),
    ],
  ];
}

export function commandsOf(workspace: Workspace): Command[] {
  const { editor, reload } = workspace;
  const {
    history,
    checkpoint,
    selection: { current },
  } = editor;
  const offers: Offer[] = [
    ...(current ? selectionOffers(workspace, current) : []),
    [history.canUndo, 'Undo', () => editor.undo(), 'Ctrl+Z'],
    [history.canRedo, 'Redo', () => editor.redo(), 'Ctrl+Shift+Z'],
    [true, 'Keep a checkpoint', () => editor.keepCheckpoint()],
    [checkpoint, 'Restore the checkpoint', () => editor.restore(checkpoint)],
    [true, 'Reset to how it opened', () => editor.restore()],
    [reload, 'Reload the file', () => reload?.()],
  ];
  return offers
    .filter(([applies]) => applies)
    .map(([, label, run, keys]) => ({ label, keys, press: workspace.attempt(run) }));
}
