import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import type { Host } from '../core/job.ts';
import { button } from './controls.ts';
import { ICONS } from './icons.ts';

const CONFIRMATION_MS = 1500;

/** Returns whether the clipboard took it. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page that is not served securely has no clipboard.
    prompt('Copy this:', text);
    return false;
  }
}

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
