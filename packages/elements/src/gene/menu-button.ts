import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { button } from '../ui/controls.ts';
import { ICONS } from '../ui/icons.ts';

export type OpenMenu = (at: { x: number; y: number }, opener: HTMLElement) => void;

/** A button for a menu that a right click opens too. With no `open` it is greyed. */
export function menuButton(
  look: { label: string; help?: string; bare?: boolean },
  open: OpenMenu | undefined,
): TemplateResult {
  const press = ({ currentTarget }: Event): void => {
    const opener = (currentTarget as HTMLElement).querySelector('button')!;
    const { left: x, bottom: y } = opener.getBoundingClientRect();
    open?.({ x, y }, opener);
  };
  return html`<span @click=${press}
    >${button({ ...look, icon: ICONS.down, disabled: !open }, () => undefined)}</span
  >`;
}
