import { css } from 'lit';
import type { CSSResult } from 'lit';

export const textStyles: CSSResult = css`
  .editor {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) 12px / minmax(0, 1fr) 14px;
    min-height: 0;
    direction: ltr;
    font-family: var(--egps-mono, ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace);
    font-variant-ligatures: none;
    line-height: var(--row);
  }
  .sheet {
    position: relative;
    overflow: clip;
    background: linear-gradient(var(--surface) 0 0) 0 / calc((var(--gutter) - 1) * var(--cell)) no-repeat;
    cursor: text;
    user-select: none;
    touch-action: pinch-zoom;
  }
  .sheet span {
    position: absolute;
    height: var(--row);
    white-space: pre;
  }
  .probe {
    visibility: hidden;
  }
  .line {
    position: relative;
    height: var(--row);
  }
  .sheet:focus-within .current {
    background: color-mix(in srgb, var(--text) 4%, transparent);
  }
  .number {
    width: calc((var(--gutter) - 2) * var(--cell));
    color: var(--muted);
    text-align: right;
  }
  .current .number {
    color: var(--text);
  }
  .run,
  .match,
  .selected {
    left: calc((var(--gutter) + var(--at)) * var(--cell));
    width: calc(var(--cells) * var(--cell));
  }
  .sign {
    color: var(--danger);
  }
  .match {
    background: light-dark(#ffe9a8, #574510);
  }
  .selected {
    background: light-dark(#b9d8fb, #264a73);
  }
  .caret,
  .composing,
  .sheet textarea {
    position: absolute;
    top: calc(var(--caret-row) * var(--row));
    left: calc((var(--gutter) + var(--caret-column)) * var(--cell));
  }
  .caret {
    border-left: 2px solid var(--accent);
    visibility: hidden;
    translate: -1px;
  }
  .sheet:focus-within .caret {
    visibility: visible;
    animation: 1s step-end 5 blink;
  }
  @keyframes blink {
    50% {
      opacity: 0;
    }
  }
  .composing {
    background: var(--background);
    text-decoration: underline;
  }
  .sheet textarea {
    width: 1px;
    height: var(--row);
    min-height: 0;
    padding: 0;
    overflow: hidden;
    border: 0;
    opacity: 0;
    resize: none;
  }
  .sheet textarea.covering {
    inset: 0;
    width: 100%;
    height: 100%;
  }
  .bar {
    position: relative;
    touch-action: none;
  }
  .bar div {
    position: absolute;
    inset: 2px 3px;
    border-radius: 4px;
    background: color-mix(in srgb, var(--muted) 55%, transparent);
  }
  .bar:hover div {
    background: var(--muted);
  }
  .finder {
    gap: 4px 12px;
    padding: 6px 8px;
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  .finder .row {
    gap: 3px;
    max-width: 100%;
  }
  .finder input {
    width: 170px;
  }
  .toolbar input[type='number'] {
    width: 56px;
  }
  .facts {
    gap: 0 16px;
    min-height: 26px;
    padding: 2px 10px;
    border-top: 1px solid var(--border);
    color: var(--muted);
    font-size: 0.92em;
    font-variant-numeric: tabular-nums;
  }
  .facts button {
    min-height: 20px;
    padding: 0 6px;
  }
  @media (forced-colors: active) {
    .match,
    .selected,
    .bar div {
      outline: 1px solid Highlight;
    }
  }
`;
