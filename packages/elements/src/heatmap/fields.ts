// The controls that the heat map's settings share.
import type { HeatmapView, TextStyle } from '@egps/figures';
import type { OptionDescription } from '@egps/runtime';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { Bold, Italic } from 'lucide';
import { button, choice, choiceOf, colorBox, numberBox } from '../ui/controls.ts';
import type { HeatmapEditor } from './editor.ts';

interface About {
  label: string;
  help?: string;
}

/** A title beside its controls. */
export function line({ label, help }: About, controls: unknown): TemplateResult {
  return html`<div class="line" title=${help ?? nothing}>
    <span>${label}</span><span class="row tight">${controls}</span>
  </div>`;
}

export function choicesIn(option: OptionDescription): readonly { value: string; label: string }[] {
  return option.type === 'choice' ? option.choices : [];
}

/** A setting that is one of an option's choices. */
export function optionLine(
  editor: HeatmapEditor,
  key: keyof HeatmapView,
  option: OptionDescription,
): TemplateResult {
  return line(
    option,
    choice(option.label, choicesIn(option), editor.view[key] as string, (value) =>
      editor.change({ [key]: value }),
    ),
  );
}

export function textStyle(
  of: string,
  style: TextStyle,
  usual: number,
  set: (style: TextStyle) => void,
): TemplateResult {
  const change = (own: TextStyle): void => set({ ...style, ...own });
  return html`<span class="row tight style">
    ${choiceOf(`Font of ${of}`, { sans: 'Sans', serif: 'Serif', mono: 'Mono' }, style.font ?? 'sans', (font) => change({ font }))}
    ${numberBox({ label: `Size of ${of}`, min: 4, max: 72, placeholder: String(usual) }, style.size, (size) => change({ size }))}
    ${button({ label: `Bold ${of}`, icon: Bold, bare: true, pressed: style.bold ?? false }, () => change({ bold: !style.bold }))}
    ${button({ label: `Italic ${of}`, icon: Italic, bare: true, pressed: style.italic ?? false }, () => change({ italic: !style.italic }))}
    ${colorBox(`Colour of ${of}`, style.color ?? '#000000', (color) => change({ color }))}
  </span>`;
}
