// What a view shows of the table about the tips.
import type { TreeView } from '@egps/figures';
import type { Metadata } from '@egps/formats';

export function columnsInUse({ colorTips, colorBranches, tracks }: TreeView): string[] {
  return [colorTips ?? [], colorBranches ?? [], ...tracks.map(({ columns }) => columns)].flat();
}

/** The settings for another table, or none: what it lacks goes, and if nothing is left its first column is shown. */
export function viewForTable(
  view: TreeView,
  old: Metadata | undefined,
  table: Metadata | undefined,
): Partial<TreeView> {
  const stays = (name: string | null): boolean =>
    name !== null && (!old?.columns.includes(name) || table?.columns.includes(name) === true);
  const kept = {
    colorTips: stays(view.colorTips) ? view.colorTips : null,
    colorBranches: stays(view.colorBranches) ? view.colorBranches : null,
    tracks: view.tracks
      .map((track) => ({ ...track, columns: track.columns.filter(stays) }))
      .filter(({ columns }) => columns.length > 0),
  };
  const first = table?.columns[1];
  if (first === undefined || columnsInUse({ ...view, ...kept }).some((name) => !name.startsWith('&')))
    return kept;
  return view.layout === 'radial'
    ? { ...kept, colorTips: first }
    : { ...kept, tracks: [...kept.tracks, { type: 'strip', columns: [first] }] };
}
