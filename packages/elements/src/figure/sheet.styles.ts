import { css } from 'lit';
import type { CSSResult } from 'lit';

/** For an element whose figure can be edited. */
export const sheetStyles: CSSResult = css`
  .sheet {
    position: relative;
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .sheet.boxing canvas {
    cursor: crosshair;
    touch-action: none;
  }
  .box {
    position: absolute;
    border: 1px solid var(--accent);
    background: color-mix(in srgb, var(--accent) 12%, transparent);
    pointer-events: none;
  }
  .hint {
    position: absolute;
    right: 8px;
    bottom: 2px;
    max-width: 60%;
    padding: 0 4px;
    overflow: hidden;
    background: var(--background);
    font-size: 0.92em;
    text-overflow: ellipsis;
    white-space: nowrap;
    pointer-events: none;
  }
  .stage:has(.popup) .tooltip {
    display: none;
  }
  .spoken {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  .tools {
    display: flex;
    align-items: center;
    padding-inline: 4px;
    border-left: 1px solid var(--border);
  }
  .search {
    gap: 3px;
    white-space: nowrap;
  }
  .search input {
    width: 130px;
  }
  .chooser {
    max-width: 300px;
    white-space: nowrap;
  }
  .row input[type='number'] {
    width: 72px;
  }
  .tight {
    gap: 3px;
  }
  .tight select {
    padding-inline: 2px;
  }
  aside textarea {
    width: 100%;
  }
  aside details.group > section {
    padding-top: 2px;
  }
  aside > details.group:first-child {
    border-top: 0;
  }
`;
