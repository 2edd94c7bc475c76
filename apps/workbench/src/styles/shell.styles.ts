import { css } from 'lit';
import type { CSSResult } from 'lit';

export const shellStyles: CSSResult = css`
  :host {
    display: block;
    height: 100%;
  }
  .shell {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / auto minmax(0, 1fr);
    height: 100%;
    background: var(--background);
  }
  .dropping::after {
    content: '';
    position: fixed;
    inset: 4px;
    z-index: 2000;
    border: 2px dashed var(--accent);
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--accent) 8%, transparent);
    pointer-events: none;
  }
  header,
  footer {
    grid-column: 1 / 3;
    background: var(--surface);
  }
  header {
    padding: 3px 8px 3px 12px;
    border-bottom: 1px solid var(--border);
  }
  h1 {
    margin: 0 8px 0 0;
    color: var(--accent);
    font-size: 17px;
  }
  header .row {
    flex-wrap: wrap;
    gap: 0;
  }
  header nav button.bare {
    padding-inline: 8px;
  }
  .cluster {
    padding-inline: 4px;
    border-right: 1px solid var(--border);
  }
  footer {
    grid-row: 3;
    min-height: 27px;
    max-height: 20vh;
    padding: 0 12px;
    overflow: auto;
    border-top: 1px solid var(--border);
    font-size: 0.92em;
  }
  footer button {
    min-height: 22px;
    padding-block: 0 !important;
  }
  .notice:not(:has(span)) {
    position: absolute;
  }
  .task {
    max-width: 460px;
  }
  .task progress {
    flex: none;
    width: 90px;
  }
  .credit {
    min-width: 0;
  }
  .credit img {
    width: 16px;
    height: 16px;
  }
  a {
    color: var(--accent);
  }
  dialog h2 {
    font-size: 1.15em;
    overflow-wrap: anywhere;
  }
  dialog.sheet[open] {
    display: flex;
    flex-direction: column;
    gap: 12px;
    max-height: 90vh;
  }
  dialog.wide {
    width: min(680px, 94vw);
  }
  dialog .content {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
    overflow: auto;
    outline: none;
  }
  dialog h3 {
    padding-top: 10px;
    border-top: 1px solid var(--border);
  }
  dialog .fields {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(190px, 1fr));
    align-items: start;
    gap: 10px 16px;
  }
  dialog .field .title {
    font-weight: 400;
  }
  blockquote {
    margin: 0;
    padding-left: 12px;
    border-left: 3px solid var(--border);
  }
  @media (width < 760px) {
    .shell {
      grid-template: auto fit-content(36%) minmax(0, 1fr) auto / minmax(0, 1fr);
    }
    header,
    footer {
      grid-column: 1;
    }
    footer {
      grid-row: 4;
    }
  }
`;
