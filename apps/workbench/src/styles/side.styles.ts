import { css } from 'lit';
import type { CSSResult } from 'lit';

export const sideStyles: CSSResult = css`
  aside {
    display: flex;
    flex-direction: column;
    grid-area: 2 / 1;
    width: 20em;
    min-height: 0;
    overflow: auto;
    border-right: 1px solid var(--border);
    background: var(--surface);
    overflow-wrap: anywhere;
  }
  aside ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  aside h2 {
    margin-bottom: 4px;
    color: var(--muted);
  }
  .sides {
    flex: none;
    gap: 0;
    height: 35px;
    border-bottom: 1px solid var(--border);
  }
  .sides button.bare {
    flex: 1;
    height: 100%;
    border-radius: 0;
  }
  .sides button[aria-pressed='true'] {
    background: none;
    box-shadow: inset 0 -2px var(--accent);
    font-weight: 600;
  }
  .bar {
    flex: none;
    gap: 2px;
    padding: 6px 8px 6px 12px;
    white-space: nowrap;
  }
  .drop {
    margin: 6px 12px;
    padding: 28px 16px;
    border: 1px dashed var(--muted);
    border-radius: var(--radius);
    text-align: center;
  }
  .files {
    flex: 0 1 auto;
    min-height: 30px;
    max-height: 34%;
    overflow: auto;
  }
  .files li {
    gap: 2px;
    padding: 0 8px 0 12px;
  }
  .files .selected {
    background: color-mix(in srgb, var(--accent) 10%, transparent);
  }
  .files input {
    margin: 0;
  }
  .files .name {
    justify-content: start;
    border: 0;
    background: none;
  }
  .files progress {
    width: 40px;
  }
  .information,
  .analyses {
    padding: 8px 12px;
    overflow: auto;
    border-top: 1px solid var(--border);
  }
  .information {
    flex: 0 4 auto;
    min-height: 76px;
    margin-top: 6px;
  }
  .information li + li {
    margin-top: 8px;
  }
  .analyses {
    display: grid;
    flex: none;
    gap: 6px;
    max-height: 50%;
  }
  .offer:has(small) {
    width: 100%;
  }
  .records {
    padding: 0 12px 12px;
    overflow: auto;
  }
  .records h2 {
    margin-top: 8px;
  }
  .record {
    margin-bottom: 6px;
    padding: 6px 6px 4px 10px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--background);
    user-select: none;
  }
  .record .actions {
    gap: 0;
    margin-top: 4px;
  }
  @media (width < 760px) {
    aside {
      width: auto;
      border-right: 0;
      border-bottom: 1px solid var(--border);
    }
    aside > * {
      flex: none !important;
      max-height: none !important;
    }
    .drop {
      display: none;
    }
  }
`;
