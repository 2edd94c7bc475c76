import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import type { Host } from '../core/job.ts';
import { copyText } from './clipboard.ts';
import { button } from './controls.ts';
import { ICONS } from './icons.ts';

const CONFIRMATION_MS = 1500;

/** The "Copy command" button. */
export class CopyCommand {
  readonly #host: Host;
  #copied = false;

  constructor(host: Host) {
    this.#host = host;
  }

  render(command: string | undefined): TemplateResult | typeof nothing {
    if (!command) return nothing;
    const look = this.#copied
      ? { label: 'Copied', icon: ICONS.done }
      : { label: 'Copy command', icon: ICONS.command };
    return html`${button({ ...look, help: command }, () => void this.#copy(command))}`;
  }

  async #copy(command: string): Promise<void> {
    if (!(await copyText(command))) return;
    this.#confirm(true);
    setTimeout(() => this.#confirm(false), CONFIRMATION_MS);
  }

  #confirm(copied: boolean): void {
    this.#copied = copied;
    this.#host.requestUpdate();
  }
}
