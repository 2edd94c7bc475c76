import { button, ICONS } from '@egps/elements/internal';
import type { PopupItem, PopupMenu } from '@egps/elements/internal';
import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { menusOf, tabCommands } from './commands.ts';
import type { Command } from './commands.ts';
import type { Shell } from './shell.ts';

/** The menus, and the toolbar of the active tab. */
export function topBar(shell: Shell, popup: PopupMenu): TemplateResult {
  const openUnder = (items: readonly PopupItem[], { currentTarget }: Event): void => {
    const { left, bottom } = (currentTarget as HTMLElement).getBoundingClientRect();
    popup.open(items, { x: left, y: bottom + 2 }, currentTarget as HTMLElement);
  };
  const menus = Object.keys(menusOf(shell)).map(
    (name) =>
      html`<button
        class="bare"
        aria-haspopup="menu"
        @click=${(event: Event) => openUnder(menusOf(shell)[name]!, event)}
      >
        ${name}
      </button>`,
  );
  const tool = (command: Command): TemplateResult => {
    const look = { label: command.label, icon: command.icon!, bare: true };
    if ('items' in command)
      return button({ ...look, disabled: !shell.tabs.active?.element.loaded }, (event?: Event) =>
        openUnder(command.items, event!),
      );
    return button(
      {
        ...look,
        disabled: command.disabled ?? false,
        help: command.keys ? `${command.label} (${command.keys})` : command.label,
      },
      command.press,
    );
  };
  return html`<header class="row wrap">
    <h1>eGPS</h1>
    <nav class="row" aria-label="Menus">${menus}</nav>
    <div class="row end" role="toolbar" aria-label="The active tab">
      ${Object.values(tabCommands(shell)).map((group) => html`<span class="row cluster">${group.map(tool)}</span>`)}
    </div>
    ${button({ label: 'Switch between light and dark', icon: ICONS.theme, bare: true }, () => shell.switchTheme())}
  </header>`;
}
