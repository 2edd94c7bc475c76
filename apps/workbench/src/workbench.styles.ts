import { css } from 'lit';
import type { CSSResult } from 'lit';

export const workbenchStyles: CSSResult = css`
  :host {
    display: block;
    height: 100%;
  }
  .shell {
    display: grid;
    grid-template: auto minmax(0, 1fr) / 250px minmax(0, 1fr);
    height: 100%;
    background: var(--background);
  }
  .dropping::after {
    content: '';
    position: fixed;
    inset: 4px;
    z-index: 10;
    border: 2px dashed var(--accent);
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--accent) 8%, transparent);
    pointer-events: none;
  }
  header {
    height: 38px;
    padding: 0 8px 0 12px;
    border-bottom: 1px solid var(--border);
  }
  h1 {
    margin: 0;
    color: var(--accent);
    font-size: 17px;
  }
  header,
  aside {
    grid-column: 1;
    border-right: 1px solid var(--border);
    background: var(--surface);
  }
  aside {
    padding: 8px 12px;
    overflow: auto;
  }
  .drop {
    margin-top: 12px;
    padding: 28px 16px;
    border: 1px dashed var(--muted);
    border-radius: var(--radius);
    text-align: center;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    margin-top: 10px;
    padding: 4px 4px 10px 10px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--background);
    overflow-wrap: anywhere;
  }
  .together {
    padding-top: 8px;
    border-color: var(--accent);
  }
  .tools {
    margin-top: 8px;
  }
  main {
    display: flex;
    flex-direction: column;
    grid-area: 1 / 2 / 3;
  }
  nav {
    display: flex;
    flex: none;
    min-height: 38px;
    overflow-x: auto;
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  nav > div {
    display: flex;
    align-items: center;
    min-width: 60px;
    max-width: 320px;
    padding: 0 4px;
    border-right: 1px solid var(--border);
  }
  nav > div:has([aria-current='true']) {
    background: var(--background);
    box-shadow: inset 0 2px var(--accent);
  }
  nav button[aria-current] {
    border: 0;
    background: none;
  }
  .page {
    flex: 1;
    min-height: 0;
    overflow: auto;
  }
  .page > :not(.start) {
    height: 100%;
  }
  .start {
    display: grid;
    gap: 12px;
    max-width: 640px;
    margin: 0 auto;
    padding: 12vh 20px 20px;
    font-size: 14px;
  }
  .start h2 {
    font-size: 24px;
  }
  .start h3 {
    margin-top: 16px;
  }
  .examples {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(220px, 1fr));
    gap: 12px;
  }
  .examples button {
    flex-direction: column;
    align-items: start;
    justify-content: start;
    padding: 14px;
    text-align: left;
  }
  @media (width < 760px) {
    .shell {
      grid-template: auto fit-content(28%) minmax(0, 1fr) / minmax(0, 1fr);
    }
    main {
      grid-area: 3 / 1;
      border-top: 1px solid var(--border);
    }
    .drop {
      display: none;
    }
  }
`;
