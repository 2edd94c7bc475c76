import type { VennView } from '@egps/figures';
import { MOST_BARS, MOST_SETS } from '@egps/figures/internal';
import type { ReadSetsOptions } from '@egps/formats';
import { MOST_SETS_WITH_EMPTY, OVERLAP_OPTIONS, READ_SETS_OPTIONS } from '@egps/omics/internal';
import type { OptionDescription } from '@egps/runtime';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { Dices } from 'lucide';
import { optionControl } from '../form/option-controls.ts';
import {
  button,
  choice,
  choiceOf,
  colorBox,
  group,
  labelled,
  numberBox,
  tick,
  valueOf,
} from '../ui/controls.ts';
import type { VennEditor } from './editor.ts';

const DIAGRAMS = { venn: 'Venn', proportional: 'Area-proportional', upset: 'UpSet' };
const SORTS: Record<VennView['sort'], string> = {
  largest: 'Largest first',
  smallest: 'Smallest first',
  'fewest-sets': 'Fewest sets first',
  'most-sets': 'Most sets first',
};
const FEW_SETS = 6;

function helped(
  { label, help }: Pick<OptionDescription, 'label' | 'help'>,
  control: TemplateResult,
): TemplateResult {
  return html`<div title=${help}>${labelled(label, control)}</div>`;
}

/** Those that can show so many sets. */
export function diagramChoice(editor: VennEditor): TemplateResult {
  const { shown, diagram } = editor.comparison;
  const choices = (['venn', 'proportional', 'upset'] as const)
    .filter((each) => each === 'upset' || (shown.length > 1 && shown.length <= MOST_SETS[each]))
    .map((value) => ({ value, label: DIAGRAMS[value] }));
  return choice('Diagram', choices, diagram, (value) =>
    editor.change({ diagram: value as typeof diagram, moves: {}, left: 0 }),
  );
}

export function setSettings(editor: VennEditor, editLists: () => void): TemplateResult {
  const { names, colors, shown, overlaps, view } = editor.comparison;
  const row = (name: string, set: number): TemplateResult => {
    const toggle = (): void => editor.show((each) => shown.includes(each) !== (each === set));
    return html`<div class="row">
      <input
        type="checkbox"
        aria-label="Compare ${name}"
        .checked=${live(shown.includes(set))}
        ?disabled=${shown.length === 1 && shown[0] === set}
        @change=${toggle}
      />
      ${colorBox(`Colour of ${name}`, colors[set]!, (color) => editor.recolor([{ set }], color))}
      <input
        class="grow"
        aria-label="Name of set ${set + 1}"
        .value=${live(name)}
        @change=${(event: Event) => editor.rename(set, valueOf(event))}
      />
    </div>`;
  };
  const sizeOf = (set: number): number => editor.data.sets[set]!.members.length;
  const largest = [...names.keys()].sort((a, b) => sizeOf(b) - sizeOf(a)).slice(0, FEW_SETS);
  const several = html`<div class="row wrap">
    ${button({ label: 'All', disabled: shown.length === names.length }, () => editor.show(() => true))}
    ${button({ label: `The ${FEW_SETS} largest` }, () => editor.show((set) => largest.includes(set)))}
  </div>`;
  const { count, ignoreCase } = OVERLAP_OPTIONS;
  const counting =
    overlaps.unit === 'members'
      ? tick(ignoreCase.label, view.ignoreCase, (on) => editor.change({ ignoreCase: on }), ignoreCase.help)
      : helped(
          count,
          choiceOf(count.label, { members: 'Merged regions', bases: 'Base pairs' }, view.count, (value) =>
            editor.change({ count: value }),
          ),
        );
  const hint = html`<p class="muted">Tick up to ${MOST_SETS.venn} sets for a Venn diagram.</p>`;
  return group(
    'Sets',
    html`<div class="rows">${names.map(row)}</div>
      ${shown.length > MOST_SETS.venn ? hint : nothing}${names.length > FEW_SETS ? several : nothing}
      ${button({ label: 'Edit the lists', help: 'Add, change or remove sets and their members' }, editLists)}
      ${counting}`,
    true,
  );
}

function upSetSettings(editor: VennEditor): TemplateResult {
  const { view, shown } = editor.comparison;
  const toggle = (label: string, key: 'hideEmpty' | 'legend' | 'ring', help: string): TemplateResult =>
    tick(label, view[key], (on) => editor.change({ [key]: on }), help);
  return html`${labelled(
      'Bars',
      choiceOf('Order of the bars', SORTS, view.sort, (sort) => editor.change({ sort, left: 0 })),
    )}
    ${labelled(
      'Rows',
      choiceOf(
        'Order of the rows',
        { input: 'As given', size: 'Largest first', name: 'By name' },
        view.sortSets,
        (sortSets) => editor.change({ sortSets }),
      ),
    )}
    ${helped(
      {
        label: 'Most bars',
        help: 'A saved figure has the first so many. The screen shows as many of them as fit, and scrolls to the rest.',
      },
      numberBox({ label: 'Most bars', min: 1, max: MOST_BARS }, view.bars, (bars) => editor.change({ bars })),
    )}
    <div>
      ${shown.length > MOST_SETS_WITH_EMPTY ? nothing : toggle('Hide empty intersections', 'hideEmpty', 'The caption says how many there are.')}
      ${toggle('Legend', 'legend', 'What the dots and the other signs mean.')}
      ${toggle('Ring chart', 'ring', "Each set's share of the union.")}
    </div>`;
}

export function figureSettings(editor: VennEditor): TemplateResult {
  const { view, diagram } = editor.comparison;
  const retitle = (event: Event): void => editor.change({ title: valueOf(event).trim() });
  const values = { count: 'Counts', percent: 'Percent of the union', none: 'None' };
  const putBack = {
    label: 'Put shapes and labels back',
    disabled: Object.keys(view.moves).length === 0,
    help: 'Drag a shape or a label to move it',
  };
  return group(
    'Figure',
    html`${labelled('Title', html`<input aria-label="Title" .value=${live(view.title)} @change=${retitle} />`)}
      ${labelled(
        'Values',
        choiceOf('Values', values, view.values, (value) => editor.change({ values: value })),
      )}
      ${diagram === 'upset' ? upSetSettings(editor) : button(putBack, () => editor.change({ moves: {} }))}
      <div class="row wrap">
        ${button({ label: 'Random colours', icon: Dices }, () => editor.colorAtRandom())}
        ${button({ label: 'Reset', help: 'Go back to the usual colours' }, () => editor.resetColors())}
      </div>`,
    true,
  );
}

export function readingSettings(
  options: ReadSetsOptions,
  set: (options: ReadSetsOptions) => void,
  isOpen: boolean,
): TemplateResult {
  const fields = (['layout', 'header', 'members'] as const).map((key) => {
    const option = READ_SETS_OPTIONS[key];
    const given = options[key] === 'auto' ? undefined : options[key];
    return helped(
      option,
      optionControl(option, given, false, (value) => set({ ...options, [key]: value })),
    );
  });
  return group(
    'Reading the files',
    html`${fields}
      <p class="muted">A change reads them again, and starts the figure anew.</p>`,
    isOpen,
  );
}
