import { css } from 'lit';
import type { CSSResult } from 'lit';

export const figureStyles: CSSResult = css`
  .plot {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: hidden;
  }
  canvas {
    position: absolute;
    border: 0 solid var(--muted);
    border-left-color: var(--grid);
    background-color: var(--background);
    color: var(--text);
    caret-color: var(--accent);
    transition-property: color, background-color, border-color, caret-color;
    transition-duration: 1ms;
    touch-action: pan-x pan-y;
    user-select: none;
  }
  canvas.zoomed {
    cursor: grab;
    touch-action: none;
  }
  canvas:focus-visible {
    outline-offset: -2px;
  }
  .tooltip {
    position: absolute;
    z-index: 1;
    width: max-content;
    max-width: min(320px, 50%);
    padding: 6px 9px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--background);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  .tooltip .end {
    padding-left: 12px;
    white-space: nowrap;
  }
  .swatch {
    flex: none;
    width: 10px;
    height: 10px;
    border-radius: 2px;
  }
  .cursor {
    position: absolute;
    width: 1px;
    background: var(--muted);
    pointer-events: none;
  }
`;
