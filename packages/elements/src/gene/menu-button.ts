import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { button } from '../ui/controls.ts';
import { ICONS } from '../ui/icons.ts';

export type OpenMenu = (at: { x: number; y: number }, opener: HTMLElement) => void;

/** The toolbar's way to the menu of what is selected, which a right click opens too. With no `open` it is greyed. */
export function menuButton(label: string, help: string, open: OpenMenu | undefined): TemplateResult {
  const press = ({ currentTarget }: Event): void => {
    const opener = (currentTarget as HTMLElement).querySelector('button')!;
    const { left: x, bottom: y } = opener.getBoundingClientRect();
    open?.({ x, y }, opener);
  };
  return html`<span @click=${press}>${button({ label, help, icon: ICONS.down, disabled: !open }, () => undefined)}</span>`;
}
