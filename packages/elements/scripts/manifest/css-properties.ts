import type { CssCustomProperty } from 'custom-elements-manifest';
import type { CSSResult } from 'lit';
import type { BuiltElement } from './elements.ts';

const MEANINGS: Record<string, [syntax: string, description: string]> = {
  '--egps-background': ['<color>', 'The ground of the figure and of the fields.'],
  '--egps-surface': ['<color>', 'The ground of the toolbar and the side panel.'],
  '--egps-text': ['<color>', 'Text, and the ink of the figure.'],
  '--egps-muted': ['<color>', 'Notes and lesser labels.'],
  '--egps-border': ['<color>', 'The edges of the frame and the controls.'],
  '--egps-grid': ['<color>', 'Grid lines.'],
  '--egps-accent': ['<color>', 'The selection, the focus and the main button.'],
  '--egps-danger': ['<color>', 'Errors.'],
  '--egps-warning': ['<color>', 'Warnings.'],
  '--egps-radius': ['<length>', 'The rounding of corners.'],
  '--egps-font': ['*', 'The `font` of the controls.'],
  '--egps-mono': ['*', 'The monospaced font family.'],
};

/** The `--egps-` properties that the element's styles read, with the fallback that they have there. */
export function cssPropertiesOf({ Class }: BuiltElement): CssCustomProperty[] {
  const styles = Class.elementStyles.map((style) => (style as CSSResult).cssText).join('\n');
  const uses = styles.matchAll(/var\((--egps-[\w-]+),\s*([^;]+)\);/g);
  const fallbacks = new Map([...uses].map(([, name, fallback]) => [name!, fallback!]));
  return [...fallbacks].map(([name, fallback]) => {
    const [syntax, description] = MEANINGS[name] ?? [];
    if (!description) throw new Error(`Describe ${name} in ${import.meta.filename}.`);
    return { name, syntax, default: fallback, description };
  });
}
