import { css } from 'lit';
import type { CSSResult } from 'lit';

export const vennStyles: CSSResult = css`
  :host {
    height: 560px;
  }
  canvas,
  canvas.zoomed {
    touch-action: pan-y pinch-zoom;
  }
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  input[type='color']:disabled {
    opacity: 0.35;
    cursor: default;
  }
  .rows {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
    max-height: 260px;
    overflow: auto;
  }
  .in-place {
    position: absolute;
    z-index: 2;
    translate: 0 -50%;
    text-align: center;
  }
  .found {
    flex: none;
    max-height: 25%;
    padding: 5px 12px;
    overflow: auto;
    border-top: 1px solid var(--border);
  }
  .found,
  .explored,
  .members h2 {
    overflow-wrap: anywhere;
  }
  .members h2 {
    max-height: 6em;
    overflow: auto;
  }
  .stage:has(.lists) > :is(.sheet, .found, .remarks, .status),
  .stage:has(.in-place, dialog[open]) .tooltip {
    display: none;
  }
  .lists {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 10px;
    min-height: 0;
    padding: 12px;
  }
  .boxes {
    display: grid;
    flex: 1;
    grid-auto-rows: minmax(160px, 1fr);
    grid-template-columns: repeat(auto-fit, minmax(150px, 1fr));
    gap: 10px;
    min-height: 0;
    overflow: auto;
  }
  .list {
    display: flex;
    flex-direction: column;
    gap: 4px;
  }
  .list textarea {
    flex: 1;
    resize: none;
  }
`;
