import { css } from 'lit';
import type { CSSResult } from 'lit';

export const simulatorStyles: CSSResult = css`
  :host([controls]) {
    height: 680px;
  }
  .builder {
    display: contents;
  }
  .palette {
    display: flex;
    flex: none;
    gap: 2px;
    padding: 4px 8px;
    border-bottom: 1px solid var(--border);
  }
  .palette button {
    flex: 0 1 88px;
    min-width: min-content;
    flex-direction: column;
    justify-content: start;
    gap: 2px;
    padding: 4px 1px;
    border-color: transparent;
    font-size: 0.85em;
    line-height: 1.15;
    cursor: grab;
    touch-action: none;
    user-select: none;
  }
  .palette button > * {
    pointer-events: none;
  }
  .palette span {
    width: min-content;
  }
  .palette svg {
    flex: none;
    width: 24px;
    height: 24px;
    fill: color-mix(in srgb, var(--accent) 30%, transparent);
    stroke: var(--accent);
    stroke-linejoin: round;
  }
  .stage {
    container-type: inline-size;
  }
  @container (width < 720px) {
    .palette span {
      display: none;
    }
  }
  .guidance {
    flex: none;
    box-sizing: content-box;
    height: 2.8em;
    padding: 3px 12px;
    overflow: auto;
    border-top: 1px solid var(--border);
    font-size: 0.92em;
  }
  button.link {
    min-height: 0;
    padding: 0;
    border: 0;
    color: var(--accent);
    text-decoration: underline;
  }
  .pair {
    align-items: center;
  }
  .pair.sample {
    grid-template-columns: minmax(0, 1fr) 80px;
  }
  .pair:has(.field) {
    align-items: start;
  }
  .inspector {
    border-bottom: 1px solid var(--border);
    background: var(--background);
  }
  .entry {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
  }
  .entry + .entry {
    padding-top: 10px;
    border-top: 1px solid var(--grid);
  }
  .entry form {
    white-space: nowrap;
  }
  .entry form button {
    flex: none;
  }
  .entry form input {
    flex: 1;
    width: 0;
  }
  /* The histograms fill in while it runs, so the progress keeps clear of them. */
  .status.card:not([role='alert']) {
    inset: auto 4px 2px auto;
    display: flex;
    align-items: center;
    width: auto;
    padding: 4px 10px;
    translate: none;
    white-space: nowrap;
  }
  .status.card button {
    flex: none;
  }
  .stage:has(.status.card) .guidance {
    padding-right: 340px;
  }
`;
