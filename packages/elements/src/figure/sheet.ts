import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';

/** What the figure has no room for. It lies over the figure, which would jump if a note took room from it. */
export function crowdingHint(notes: string): TemplateResult | typeof nothing {
  return notes ? html`<p class="hint muted">${notes} Zoom in to see more.</p>` : nothing;
}

/** A listener for what wraps a canvas, which comes before the canvas's own. */
export function beforeCanvas<Type extends Event>(handle: (event: Type) => unknown): object {
  return {
    capture: true,
    handleEvent: (event: Type) => event.target instanceof HTMLCanvasElement && handle(event),
  };
}
