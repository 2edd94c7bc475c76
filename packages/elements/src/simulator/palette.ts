import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import type { Fault, ModelEditor } from './editor.ts';
import type { BuilderInteraction } from './interaction.ts';
import { PIECES } from './shapes.ts';
import type { Piece } from './shapes.ts';

const GUIDE =
  'Drop a shape on a block to replace it, on its edge to insert or append, or beside it to split. Select a block to edit it.';
const MOST_FAULTS = 3;

function faultLine({ part, message }: Fault, editor: ModelEditor): TemplateResult {
  const select = (): void =>
    editor.select(part?.type === 'deme' ? { type: 'epoch', deme: part.deme, epoch: 0 } : part);
  return html`<p class="fault">
    ${message}
    ${part ? html`<button type="button" class="link" @click=${select}>Select it</button>` : nothing}
  </p>`;
}

export function palette(interaction: BuilderInteraction): TemplateResult {
  const pieces = (Object.keys(PIECES) as Piece[]).map((piece) => {
    const { label, help, picture } = PIECES[piece];
    return html`<button
      type="button"
      title=${`${label}. ${help}`}
      aria-label=${label}
      aria-pressed=${interaction.placing?.piece === piece}
      @pointerdown=${(down: PointerEvent) => interaction.grab(piece, down)}
      @click=${() => interaction.pick(piece)}
    >
      <svg viewBox="0 0 24 24" aria-hidden="true"><path d=${picture}></path></svg><span>${label}</span>
    </button>`;
  });
  return html`<div class="palette" part="palette" role="group" aria-label="Shapes">${pieces}</div>`;
}

/** One line under the model: what a drop would do, what is wrong, or else how to build. */
export function guidance(editor: ModelEditor, { prompt }: BuilderInteraction): TemplateResult {
  const faults = editor.model.demes.length > 0 && !prompt ? editor.faults.slice(0, MOST_FAULTS) : [];
  return html`<div class="guidance" role="status" tabindex="0">
    ${faults.length > 0 ? faults.map((fault) => faultLine(fault, editor)) : html`<p class="muted">${prompt ?? GUIDE}</p>`}
  </div>`;
}
