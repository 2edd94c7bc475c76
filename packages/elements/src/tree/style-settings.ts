import type { BranchStyle, LabelStyle } from '@egps/figures';
import { restyle } from '@egps/figures/internal';
import type { Changes } from '@egps/figures/internal';
import { counted } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { Bold, Italic } from 'lucide';
import { button, choiceOf, colorBox, group, labelled, numberBox } from '../ui/controls.ts';
import type { Workspace } from './command.ts';
import { actionOf } from './commands.ts';
import { CLEAR_STYLES } from './marking.ts';
import type { Scope } from './selection.ts';

const SCOPES: Record<Scope, string> = {
  clade: 'A clade',
  branches: "A clade's branches",
  labels: "A clade's labels",
  node: 'One node and its branch',
};
const DASHES = { solid: 'Solid', dashed: 'Dashed', dotted: 'Dotted' };
const FONTS = { sans: 'Sans', serif: 'Serif', mono: 'Mono' };
const SIZES = [6, 7, 8, 9, 10, 11, 12, 13, 14, 16, 18, 20, 24, 32];
const INK = '#1c2024';

/** It shows the style of the first selected node. */
export function styleSettings(workspace: Workspace, repaint: () => void): TemplateResult {
  const { editor } = workspace;
  const { view, prepared, selection } = editor;
  const { first, scope } = selection;
  const nodes = selection.isEmpty ? undefined : selection.nodes;
  const [branches, labels] = [prepared.branchLooks(view), prepared.labelLooks(view)];
  const branch = { ...view.branch, ...(nodes && branches.styles[branches.placeOf(first!)]) };
  const label = { ...view.label, ...(nodes && labels.styles[labels.placeOf(first!)]) };
  const setBranch = (changes: Changes<BranchStyle>): void =>
    editor.change(restyle(editor.view, 'branch', changes, nodes));
  const setLabel = (changes: Changes<LabelStyle>): void =>
    editor.change(restyle(editor.view, 'label', changes, nodes));
  const setScope = (chosen: Scope): void => {
    const { heads } = selection;
    selection.scope = chosen;
    if (chosen === 'node' || scope === 'node')
      selection.set(heads.map((node) => (chosen === 'node' ? [node, node] : selection.cladeOf(node))));
    repaint();
  };
  const sizes = Object.fromEntries([
    ['0', 'Auto'],
    ...[...SIZES, ...(label.size ? [label.size] : [])].map((size) => [size, String(size)]),
  ]) as Record<string, string>;
  const count = nodes?.reduce((sum, [from, to]) => sum + to - from + 1, 0) ?? 0;
  const branchRow = html`<div class="field" role="group" aria-label="Branches">
    <span class="title">Branches</span>
    <div class="row">
      ${colorBox('Branch colour', branch.color ?? INK, (color) => setBranch({ color }))}
      ${numberBox({ label: 'Branch width', min: 0.1, max: 20, whole: false, placeholder: 'Width' }, branch.width, (width) => setBranch({ width }))}
      ${choiceOf('Branch dash', DASHES, branch.dash ?? 'solid', (dash) => setBranch({ dash }))}
    </div>
  </div>`;
  const labelRow = html`<div class="field" role="group" aria-label="Labels">
    <span class="title">Labels</span>
    <div class="row tight">
      ${colorBox('Label colour', label.color ?? INK, (color) => setLabel({ color }))}
      ${choiceOf('Label font', FONTS, label.font ?? 'sans', (font) => setLabel({ font }))}
      ${choiceOf('Label size', sizes, String(label.size ?? 0), (size) => setLabel({ size: Number(size) || undefined }))}
      ${button({ label: 'Bold', icon: Bold, bare: true, pressed: label.bold === true }, () => setLabel({ bold: !label.bold }))}
      ${button({ label: 'Italic', icon: Italic, bare: true, pressed: label.italic === true }, () => setLabel({ italic: !label.italic }))}
    </div>
  </div>`;
  return group(
    'Style',
    html`${labelled('A click selects', choiceOf('A click selects', SCOPES, scope, setScope))}
      <p class="muted">
        ${nodes ? `For the ${counted(count, 'selected node')}.` : 'For the whole tree.'} Shades, bars, shapes
        and icons are under Edit, Mark.
      </p>
      ${nodes && scope === 'labels' ? nothing : branchRow}
      ${nodes && scope === 'branches' ? nothing : labelRow}
      ${button({ label: CLEAR_STYLES.label }, actionOf(CLEAR_STYLES, workspace)!)}`,
    true,
  );
}
