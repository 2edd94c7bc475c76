import type { Track } from '@egps/figures';
import { counted, grouped, listed } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { pickSources } from '../core/files.ts';
import { button, choice, colorBox, group, labelled, tick } from '../ui/controls.ts';
import { ICONS } from '../ui/icons.ts';
import type { Workspace } from './command.ts';
import type { TreeEditor } from './editor.ts';
import { columnsInUse, viewForTable } from './metadata.ts';

const TRACKS: Record<Track['type'], string> = { strip: 'Strip', heat: 'Heat map', bar: 'Bars' };
const MOST_CLASSES = 20;
const MOST_LISTED = 2000;

function nameList(title: string, names: readonly string[]): TemplateResult | typeof nothing {
  if (names.length === 0) return nothing;
  const more = names.length > MOST_LISTED ? [`and ${grouped(names.length - MOST_LISTED)} more`] : [];
  return html`<details>
    <summary class="warning">${title} (${grouped(names.length)})</summary>
    <textarea
      readonly
      rows="5"
      aria-label=${title}
      .value=${[...names.slice(0, MOST_LISTED), ...more].join('\n')}
    ></textarea>
  </details>`;
}

function classColors(editor: TreeEditor): TemplateResult[] {
  const { view, prepared } = editor;
  const names = columnsInUse(view).flatMap((name) => prepared.columns.get(name) ?? []);
  return prepared.legends(view).flatMap((block) => {
    const column = names.find(({ title }) => title === block.title)?.name;
    if (!('entries' in block) || block.round || column === undefined) return [];
    const set = (value: string) => (color: string) =>
      editor.change({
        classColors: [
          ...view.classColors.filter((each) => each.column !== column || each.value !== value),
          { column, value, color },
        ],
      });
    return html`<details>
      <summary class="clipped">Colours of ${block.title}</summary>
      ${block.entries.slice(0, MOST_CLASSES).map(({ label, color }) => html`<div class="row">${colorBox(`Colour of ${label}`, color, set(label))}<span class="clipped">${label}</span></div>`)}
    </details>`;
  });
}

function trackSettings(editor: TreeEditor, columns: { value: string; label: string }[]): TemplateResult {
  const { view, prepared } = editor;
  const { tracks } = view;
  const numeric = columns.filter(({ value }) => prepared.columns.isNumeric(value));
  const set = (next: readonly Track[]): void => editor.change({ tracks: next });
  // A further column of a heat map joins the one before it, and shares its scale.
  const add = (type: Track['type'], names: string[]): void => {
    const last = tracks.at(-1);
    const joins = type === 'heat' && last?.type === 'heat';
    set([
      ...tracks.slice(0, joins ? -1 : undefined),
      { type, columns: [...new Set([...(joins ? last.columns : []), ...names])] },
    ]);
  };
  const adder = (
    type: Track['type'],
    label: string,
    own: typeof columns,
  ): TemplateResult | typeof nothing => {
    const all = type === 'heat' && own.length > 1 ? [{ value: '\n', label: 'All columns of numbers' }] : [];
    const chosen = (name: string): void => {
      if (name) add(type, name === '\n' ? own.map(({ value }) => value) : [name]);
    };
    return own.length > 0
      ? choice(label, [{ value: '', label: `${label}…` }, ...all, ...own], '', chosen)
      : nothing;
  };
  return html`<div class="field" role="group" aria-label="Tracks">
    <span class="title">Tracks</span>
    ${tracks.map(({ type, columns: names }, at) => {
      const title = `${TRACKS[type]}: ${listed(names, 3).replaceAll('"', '')}`;
      return html`<div class="row">
        <span class="grow clipped">${title}</span
        >${button({ label: `Remove ${title}`, icon: ICONS.close, bare: true }, () => set(tracks.toSpliced(at, 1)))}
      </div>`;
    })}
    ${view.layout === 'radial' ? html`<p class="muted">A radial tree shows no tracks.</p>` : [adder('strip', 'Add a strip', columns), adder('heat', 'Add to a heat map', numeric), adder('bar', 'Add bars', numeric)]}
  </div>`;
}

export function metadataSettings(workspace: Workspace): TemplateResult {
  const { editor } = workspace;
  const { view, prepared, metadata } = editor;
  const { names, matching } = prepared.columns;
  const columns = names.map((value) => ({
    value,
    label: metadata?.columns.includes(value) ? value : `${value.slice(1)} (in the tree)`,
  }));
  const coloring = (label: string, key: 'colorTips' | 'colorBranches'): TemplateResult =>
    labelled(
      label,
      choice(
        label,
        [{ value: '', label: 'Nothing' }, ...columns],
        prepared.columns.get(view[key])?.name ?? '',
        (name) => editor.change({ [key]: name || null }),
      ),
    );
  const pick = async (): Promise<void> => {
    const [table] = await pickSources();
    if (table) workspace.useTable(table);
  };
  return group(
    'Metadata',
    html`<div class="row">
        ${button({ label: metadata ? 'Another table…' : 'Choose a table…', icon: ICONS.open }, workspace.attempt(pick))}
        ${metadata ? button({ label: 'Remove the table', icon: ICONS.close, bare: true }, () => editor.setMetadata(undefined, viewForTable(view, metadata, undefined))) : nothing}
      </div>
      ${
        matching
          ? html`<p class="muted">${counted(matching.rowOf.size, 'name')} matched.</p>
              ${nameList('Not in the tree', matching.strangers)}
              ${nameList('Not in the table', matching.unlisted)}`
          : html`<p class="muted">Or drop one on the tree: a heading, and a row for each tip.</p>`
      }
      ${
        columns.length > 0
          ? html`${coloring('Colour tips by', 'colorTips')} ${coloring('Colour branches by', 'colorBranches')}
            ${trackSettings(editor, columns)} ${classColors(editor)}
            ${tick('Legends', view.legend, (legend) => editor.change({ legend }))}`
          : nothing
      }`,
    metadata !== undefined,
  );
}
