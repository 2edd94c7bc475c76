import dockview from 'dockview/dist/styles/dockview.css?inline';
import { css, unsafeCSS } from 'lit';
import type { CSSResult } from 'lit';

export const dockStyles: CSSResult = css`
  ${unsafeCSS(dockview)}
  .dock {
    grid-area: 2 / 2;
    min-width: 0;
    overflow: hidden;
    isolation: isolate;
  }
  .dock .dockview-theme-light {
    color-scheme: inherit;
    --dv-tabs-and-actions-container-font-size: 1em;
    --dv-group-view-background-color: var(--background);
    --dv-tabs-and-actions-container-background-color: var(--surface);
    --dv-activegroup-visiblepanel-tab-background-color: var(--background);
    --dv-activegroup-hiddenpanel-tab-background-color: var(--surface);
    --dv-inactivegroup-visiblepanel-tab-background-color: var(--background);
    --dv-inactivegroup-hiddenpanel-tab-background-color: var(--surface);
    --dv-activegroup-visiblepanel-tab-color: var(--text);
    --dv-activegroup-hiddenpanel-tab-color: var(--muted);
    --dv-inactivegroup-visiblepanel-tab-color: var(--text);
    --dv-inactivegroup-hiddenpanel-tab-color: var(--muted);
    --dv-tab-divider-color: var(--border);
    --dv-separator-border: var(--border);
    --dv-active-sash-color: var(--accent);
    --dv-drag-over-background-color: color-mix(in srgb, var(--accent) 20%, transparent);
    --dv-floating-border: 1px solid var(--muted);
    --dv-floating-box-shadow: 0 8px 32px #0005;
  }
  .dv-tabs-and-actions-container {
    border-bottom: 1px solid var(--border);
  }
  .dv-active-group .dv-active-tab {
    box-shadow: inset 0 2px var(--accent);
  }
  .dock .title {
    max-width: 280px;
    height: 100%;
  }
  .cross {
    display: flex;
    padding: 2px;
    border-radius: 4px;
  }
  .cross:hover {
    background: var(--hover);
  }
  .page {
    height: 100%;
    overflow: auto;
    background: var(--background);
    color: var(--text);
  }
  .page > :not(.start, .plugin) {
    height: 100%;
  }
  .plugin {
    padding: 16px;
  }
  @media (width < 760px) {
    .dock {
      grid-area: 3 / 1;
    }
  }
`;
