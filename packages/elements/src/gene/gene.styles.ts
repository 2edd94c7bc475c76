import { css } from 'lit';
import type { CSSResult } from 'lit';

export const geneStyles: CSSResult = css`
  :host {
    height: 600px;
  }
  .model,
  .result {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .model.strip {
    flex: none;
  }
  .model.strip .plot {
    overflow: visible !important;
  }
  .result > * {
    flex: 1;
    height: auto;
    min-width: 0;
  }
  .result > p {
    align-self: center;
    padding: 16px;
    text-align: center;
  }
  .status.ask ~ .status {
    display: none;
  }
  .tabs {
    gap: 2px;
  }
`;
