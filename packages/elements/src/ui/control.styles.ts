import { css } from 'lit';
import type { CSSResult } from 'lit';

/** One control of each kind, for all the elements and the workbench. */
export const controlStyles: CSSResult = css`
  * {
    box-sizing: border-box;
  }
  [hidden] {
    display: none !important;
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  p,
  h2,
  h3 {
    margin: 0;
    font-size: inherit;
  }
  svg.icon {
    flex: none;
    width: 16px;
    height: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  button,
  .menu > summary,
  select,
  textarea,
  input:not([type='checkbox'], [type='range']) {
    min-width: 0;
    min-height: 28px;
    padding: 3px 8px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--background);
    color: inherit;
    font: inherit;
  }
  input::placeholder {
    color: var(--muted);
  }
  input[aria-invalid='true'] {
    border-color: var(--danger) !important;
  }
  button,
  .menu > summary {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    cursor: pointer;
  }
  button:enabled:hover,
  .menu > summary:hover {
    background-image: linear-gradient(var(--hover), var(--hover));
  }
  button:disabled {
    opacity: 0.45;
    cursor: default;
  }
  button.bare {
    flex: none;
    padding: 3px 5px;
    border-color: transparent;
    background-color: transparent;
  }
  button[aria-pressed='true'] {
    background-color: color-mix(in srgb, var(--accent) 18%, transparent);
    color: color-mix(in srgb, var(--accent) 70%, var(--text));
  }
  input[type='color'] {
    flex: none;
    width: 32px;
    height: 28px;
    padding: 2px !important;
    cursor: pointer;
  }
  button.primary {
    border-color: transparent;
    background-color: var(--accent);
    color: var(--background);
    font-weight: 600;
  }
  .menu {
    position: relative;
  }
  .menu > div {
    position: absolute;
    top: calc(100% + 4px);
    right: 0;
    z-index: 5;
    display: grid;
    width: max-content;
    padding: 4px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--background);
    box-shadow: var(--shadow);
  }
  .menu button {
    justify-content: start;
    border-color: transparent;
  }
  .menu label {
    padding: 4px 8px;
  }
  .row {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .wrap {
    flex-wrap: wrap;
  }
  .grow {
    flex: 1;
    min-width: 0;
  }
  .end {
    margin-left: auto;
  }
  .clipped {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .muted {
    color: var(--muted);
  }
  .warning {
    color: var(--warning);
  }
  .fault {
    color: var(--danger);
    overflow-wrap: anywhere;
  }
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 3px;
  }
  .field .title {
    font-weight: 600;
  }
  .field button.help {
    min-height: 20px;
    padding: 1px;
    color: var(--muted);
  }
  label.tick {
    display: flex;
    align-items: center;
    gap: 6px;
    min-width: 0;
    min-height: 22px;
  }
  label.tick input {
    flex: none;
    margin: 0;
  }
  .ticks {
    max-height: 180px;
    overflow: auto;
  }
  details.group {
    border-top: 1px solid var(--border);
  }
  details.group > summary {
    padding: 8px 12px;
    font-weight: 600;
    cursor: pointer;
  }
  dialog {
    width: min(420px, 92vw);
    padding: 16px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--background);
    color: inherit;
    box-shadow: var(--shadow);
  }
  dialog form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
  }
  table {
    border-spacing: 0;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  th,
  td {
    padding: 3px 8px;
    border-bottom: 1px solid var(--grid);
    text-align: left;
  }
  thead th {
    position: sticky;
    top: 0;
    background: var(--surface);
  }
`;
