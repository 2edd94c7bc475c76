import { css } from 'lit';
import type { CSSResult } from 'lit';

export const heatmapStyles: CSSResult = css`
  .line {
    display: grid;
    grid-template-columns: 92px minmax(0, 1fr);
    align-items: center;
    gap: 4px;
  }
  aside .tight > select,
  aside .line input[type='number'] {
    flex: 1;
    width: 0;
  }
  aside .style input[type='number'] {
    width: 52px;
  }
  .gradient {
    position: relative;
    height: 32px;
    margin-inline: 7px;
  }
  .ramp {
    height: 20px;
    border-radius: 3px;
    outline: 1px solid var(--border);
    cursor: copy;
  }
  .stop {
    position: absolute;
    top: 14px;
    width: 14px;
    height: 16px;
    box-sizing: border-box;
    border: 2px solid var(--background);
    border-radius: 4px;
    box-shadow: 0 0 0 1px var(--muted);
    translate: -50%;
    cursor: ew-resize;
    touch-action: none;
  }
  .stop.chosen {
    box-shadow: 0 0 0 2px var(--accent);
  }
  .tooltip .key {
    flex: none;
    align-self: start;
    max-width: 55%;
  }
  .fact {
    margin-left: auto;
    padding-left: 12px;
    text-align: end;
  }
`;
