import type { ScatterView } from '@egps/figures';
import type { Findings } from '@egps/figures/internal';
import type { PopupItem } from '../ui/popup-menu.ts';

/** The `selection` of an `egps-select` event from `<egps-deg>` and `<egps-map>`. */
export interface ScatterSelection {
  /** Places in the result that is shown, from 0. */
  rows: number[];
  /** As the input has them, and as they are shown. */
  ids: string[];
  names: string[];
}

/** What the table, the menus and the settings see of their element. */
export interface Workspace {
  findings: Findings;
  ids: readonly string[];
  hits: readonly number[];
  view: ScatterView;
  /** The titles of the fold change, the level and the statistic. */
  titles: readonly [change: string, level: string, statistic: string];
  /** A step that can be undone. Those of one `gesture` in a row are one. */
  edit(change: Partial<ScatterView>, gesture?: string): void;
  select(rows: readonly number[]): void;
  /** Pans, or zooms out, until the rows are in view. */
  reveal(rows: readonly number[]): void;
  /** The steps from a gene to its tree, its alignment and its page. */
  geneItems(query: string): PopupItem[];
  attempt(action: () => Promise<void> | void): () => void;
}

/** The selection after a click on a row. With Ctrl, the row joins it or leaves it. */
export function afterClick(
  selected: readonly number[],
  row: number | undefined,
  { ctrlKey, metaKey }: MouseEvent,
): readonly number[] {
  if (!ctrlKey && !metaKey) return row === undefined ? [] : [row];
  if (row === undefined) return selected;
  return selected.includes(row) ? selected.filter((own) => own !== row) : [...selected, row];
}
