import { css } from 'lit';
import type { CSSResult } from 'lit';

export const frameStyles: CSSResult = css`
  :host {
    display: block;
    height: 480px;
    container-type: inline-size;
  }
  :host([hidden]) {
    display: none;
  }
  .frame {
    display: flex;
    flex-direction: column;
    height: 100%;
    background: var(--background);
  }
  .toolbar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px;
    padding: 6px 8px;
    border-bottom: 1px solid var(--border);
  }
  .toolbar:not(:has(*)) {
    display: none;
  }
  .body {
    position: relative;
    display: flex;
    flex: 1;
    min-height: 0;
  }
  aside {
    flex: none;
    width: 264px;
    overflow: auto;
    border-right: 1px solid var(--border);
    background: var(--surface);
  }
  [data-panel='false'] aside {
    display: none;
  }
  @container (width < 640px) {
    aside {
      position: absolute;
      inset: 0 auto 0 0;
      z-index: 3;
      box-shadow: var(--shadow);
    }
    [data-panel='auto'] aside {
      display: none;
    }
  }
  aside section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
    padding: 12px;
  }
  aside .run {
    position: sticky;
    bottom: 0;
    border-block: 1px solid var(--border);
    background: var(--surface);
  }
  .pair {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 8px;
  }
  .stage {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  .status {
    position: absolute;
    top: 42%;
    left: 50%;
    z-index: 2;
    display: grid;
    justify-items: center;
    gap: 10px;
    width: min(460px, 90%);
    max-height: 80%;
    padding: 16px;
    overflow: auto;
    translate: -50% -50%;
    text-align: center;
    overflow-wrap: anywhere;
  }
  .status.card {
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--background);
    box-shadow: var(--shadow);
  }
  /* Quick work, such as turning a page, shows no card. */
  .status:has(progress) {
    animation: 0.2s step-end late;
  }
  @keyframes late {
    from {
      opacity: 0;
    }
  }
  .status[role='alert'] {
    border-color: var(--danger);
  }
  .status progress {
    width: 100%;
  }
  .remarks {
    flex: none;
    max-height: 22%;
    margin: 0;
    padding: 5px 12px;
    overflow: auto;
    border-top: 1px solid var(--border);
    color: var(--muted);
    font-size: 0.92em;
    overflow-wrap: anywhere;
  }
`;
