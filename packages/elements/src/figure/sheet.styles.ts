import { css } from 'lit';
import type { CSSResult } from 'lit';

/** For an element whose figure can be edited. */
export const sheetStyles: CSSResult = css`
  .sheet {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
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
    flex: none;
    height: 1.4em;
    padding: 0 12px;
    overflow: hidden;
    font-size: 0.92em;
    line-height: 1.3;
    text-align: end;
    text-overflow: ellipsis;
    white-space: nowrap;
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
