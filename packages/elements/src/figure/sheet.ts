// What lies around the canvas of a figure that can be edited.
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';

/** What the figure has no room for. Its line stays when it is empty, so that the figure does not jump in a zoom. */
export function crowdingHint(notes: string): TemplateResult {
  const text = notes && `${notes} Zoom in to see more.`;
  return html`<p class="hint muted" title=${text || nothing}>${text}</p>`;
}

/** A listener for what wraps a canvas, which comes before the canvas's own. */
export function beforeCanvas<Type extends Event>(handle: (event: Type) => unknown): object {
  return {
    capture: true,
    handleEvent: (event: Type) => event.target instanceof HTMLCanvasElement && handle(event),
  };
}

export function canvasOf(host: HTMLElement): HTMLCanvasElement {
  return host.shadowRoot!.querySelector('canvas')!;
}

/** Runs what a key does, if anything. Neither the canvas nor the page then gets the key. */
export function takeKey(event: KeyboardEvent, action: (() => void) | undefined): void {
  if (!action) return;
  event.preventDefault();
  event.stopPropagation();
  action();
}

/** Tells a screen reader what is selected. */
export function spoken(text: string | undefined): TemplateResult {
  return html`<span class="spoken" aria-live="polite">${text}</span>`;
}
