import { html } from 'lit';
import type { TemplateResult } from 'lit';
import type { IconNode } from 'lucide';
import { button } from './controls.ts';
import { ICONS } from './icons.ts';

export type OpenMenu = (at: { x: number; y: number }, opener: HTMLElement) => void;

/** A button for a menu that a right click opens too. With no `open` it is greyed. */
export function menuButton(
  look: { label: string; help?: string; bare?: boolean; icon?: IconNode },
  open: OpenMenu | undefined,
): TemplateResult {
  const press = ({ currentTarget }: Event): void => {
    const opener = (currentTarget as HTMLElement).querySelector('button')!;
    const { left: x, bottom: y } = opener.getBoundingClientRect();
    open?.({ x, y }, opener);
  };
  return html`<span @click=${press}
    >${button({ icon: ICONS.down, ...look, disabled: !open }, () => undefined)}</span
  >`;
}
