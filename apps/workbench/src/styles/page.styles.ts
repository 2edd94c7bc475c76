import { css } from 'lit';
import type { CSSResult } from 'lit';

/** The start page and the manual. */
export const pageStyles: CSSResult = css`
  .start {
    display: grid;
    gap: 12px;
    max-width: 1040px;
    margin: 0 auto;
    padding: 4vh 24px 24px;
  }
  .start h2 {
    font-size: 1.8em;
  }
  .start h3 {
    margin-top: 8px;
    font-size: 1.1em;
  }
  .examples {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(220px, 1fr));
    gap: 10px;
  }
  .examples button {
    flex-direction: column;
    align-items: start;
    justify-content: start;
    gap: 2px;
    padding: 10px 12px;
    text-align: left;
  }
  .manual {
    display: flex;
  }
  .manual nav {
    display: flex;
    flex: none;
    flex-direction: column;
    width: 15em;
    padding: 12px 0;
    overflow: auto;
    border-right: 1px solid var(--border);
  }
  .manual nav a {
    padding: 4px 14px;
    color: inherit;
    text-decoration: none;
  }
  .manual nav a[aria-current='page'] {
    color: var(--accent);
    font-weight: 600;
  }
  .manual article {
    flex: 1;
    min-width: 0;
    padding: 16px max(24px, 100% - 76em) 40px 24px;
    overflow: auto;
    font-size: 1.08em;
    line-height: 1.5;
  }
  .manual :is(h1, h2, h3, p, table, pre) {
    margin: 0 0 12px;
  }
  .manual h1 {
    color: inherit;
    font-size: 1.7em;
  }
  .manual h2 {
    margin-top: 24px;
    font-size: 1.25em;
  }
  .manual table {
    white-space: normal;
  }
  .manual thead th {
    position: static;
  }
  .manual code {
    font-size: 0.92em;
  }
  .manual pre {
    padding: 10px;
    overflow: auto;
    border-radius: var(--radius);
    background: var(--surface);
  }
  .manual .formula {
    padding: 4px 0;
    overflow: auto hidden;
    font-size: 1.1em;
  }
  .manual img {
    max-width: 100%;
  }
`;
