import type { Decorator } from '@storybook/web-components-vite';
import { html, nothing } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { action } from 'storybook/actions';

const LOGGED = ['egps-load', 'egps-error', 'egps-select', 'egps-change', 'egps-result', 'egps-open'];
const LONGEST_LIST = 20;

/** A selection can name 100,000 tips, and an event can hold a whole file. */
function abridged(_key: string, value: unknown): unknown {
  if (value instanceof File) return `File ${value.name}`;
  if (ArrayBuffer.isView(value)) return `${value.byteLength} bytes`;
  if (!Array.isArray(value) || value.length <= LONGEST_LIST) return value;
  return [...(value as unknown[]).slice(0, LONGEST_LIST), `and ${value.length - LONGEST_LIST} more`];
}

function log(event: Event): void {
  action(event.type)(JSON.parse(JSON.stringify((event as CustomEvent).detail, abridged)));
}

function logEvents(frame: Element | undefined): void {
  for (const type of LOGGED) frame?.addEventListener(type, log);
}

/** The page around a story: its caption, the toolbar's colour scheme, and the Actions panel's listener. */
export const inFrame: Decorator = (story, { globals, parameters, viewMode }) => {
  const isWhole = viewMode === 'story';
  const { docs } = parameters as { docs: { description: { story: string } } };
  return html`<div class="story ${globals['theme']} ${isWhole ? 'whole' : ''}" ${ref(logEvents)}>
    ${isWhole ? html`<p>${docs.description.story}</p>` : nothing}${story()}
  </div>`;
};
