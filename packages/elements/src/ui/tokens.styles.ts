import { css } from 'lit';
import type { CSSResult } from 'lit';

/** The design tokens. A page overrides each through its `--egps-` name. */
export const tokens: CSSResult = css`
  :host {
    --background: var(--egps-background, light-dark(#ffffff, #16181c));
    --surface: var(--egps-surface, light-dark(#f7f8fa, #1d2025));
    --text: var(--egps-text, light-dark(#1c2024, #e6e8eb));
    --muted: var(--egps-muted, light-dark(#5c636b, #a3aab3));
    --border: var(--egps-border, light-dark(#d9dde2, #383d45));
    --grid: var(--egps-grid, light-dark(#e6e8eb, #2a2e34));
    --accent: var(--egps-accent, light-dark(#0b68cb, #6cb2ff));
    --danger: var(--egps-danger, light-dark(#c22a2f, #ff8d8d));
    --warning: var(--egps-warning, light-dark(#8a5300, #f0bd62));
    --radius: var(--egps-radius, 6px);
    --hover: color-mix(in srgb, var(--text) 7%, transparent);
    --shadow: 0 4px 16px #0002;
    color: var(--text);
    font: var(--egps-font, 13px/1.4 system-ui, sans-serif);
    accent-color: var(--accent);
  }
  :host([theme='light']) {
    color-scheme: light;
  }
  :host([theme='dark']) {
    color-scheme: dark;
  }
`;
