import { completeSimulatorView } from '@egps/figures/internal';
import type { TemplateResult } from 'lit';
import { Play } from 'lucide';
import { button, choice, choiceOf } from '../ui/controls.ts';
import { NO_MODEL } from './editing.ts';
import { ModelEditor } from './editor.ts';
import { BuilderInteraction } from './interaction.ts';
import { presetNamed, PRESETS } from './presets.ts';

const PRESET_CHOICES = [
  { value: '', label: 'Presets' },
  ...Object.entries(PRESETS).map(([value, { label }]) => ({ value, label })),
  { value: 'none', label: 'An empty model' },
];
const SHOWN = { both: 'Model and results', model: 'Model', results: 'Results' };

/** A button that is greyed says why. */
export function runButtons(
  { model, faults, outputFault }: ModelEditor,
  run: () => void,
  runAndSave: () => void,
): TemplateResult[] {
  const fault = model.demes.length === 0 ? 'Build a model first.' : faults[0]?.message;
  const unless = (why: string | undefined, help: string): { disabled: boolean; help: string } => ({
    disabled: why !== undefined,
    help: why ?? help,
  });
  const saving = 'Simulate, and save every replicate in the format under "Saved output"';
  return [
    button(
      { label: 'Run', icon: Play, primary: true, ...unless(fault, 'Simulate, and show the distributions') },
      run,
    ),
    button({ label: 'Run and save', ...unless(fault ?? outputFault, saving) }, runAndSave),
  ];
}

export function presetChoice(editor: ModelEditor, interaction: BuilderInteraction): TemplateResult {
  return choice('Preset', PRESET_CHOICES, '', (name) => {
    interaction.cancel();
    if (name === 'none')
      editor.replace(NO_MODEL, { samples: {}, reference: completeSimulatorView().reference });
    else if (name) editor.replace(presetNamed(name).model, presetNamed(name).view);
  });
}

export function showChoice(editor: ModelEditor): TemplateResult {
  return choiceOf('Show', SHOWN, editor.view.show, (show) => editor.change({ show }));
}
