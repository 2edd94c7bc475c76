import { css } from 'lit';
import type { CSSResult } from 'lit';

export const scatterStyles: CSSResult = css`
  .findings {
    flex: 1;
    min-height: 0;
    container-type: size;
  }
  .split {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .sheet {
    min-width: 0;
  }
  .results {
    display: flex;
    flex: none;
    flex-direction: column;
    height: 34%;
    border-top: 1px solid var(--border);
  }
  @container (width > 740px) and (aspect-ratio > 1) {
    .split {
      flex-direction: row;
    }
    .results {
      width: min(40%, 480px);
      height: auto;
      border-top: 0;
      border-left: 1px solid var(--border);
    }
  }
  .results > .row,
  .results p {
    padding: 4px 8px;
    white-space: nowrap;
  }
  .results > .rows {
    position: relative;
    overflow: auto;
  }
  .results table {
    width: 100%;
    font-size: 0.92em;
  }
  .results :is(th, td) {
    padding-inline: 6px;
  }
  .results :is(th, td):not(:first-child) {
    text-align: right;
  }
  .results table button {
    gap: 0;
    min-height: 0;
    padding: 0;
    border: 0;
    background: none !important;
  }
  .results td button {
    display: block;
    max-width: 150px;
  }
  .results tbody tr {
    cursor: pointer;
  }
  .results tr:has([aria-pressed='true']) {
    background: color-mix(in srgb, var(--accent) 16%, transparent);
  }
  .toolbar select {
    max-width: 200px;
  }
  .remarks {
    max-height: 16%;
  }
`;
