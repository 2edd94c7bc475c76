import type { Progress } from '@egps/runtime';

const BAR_CELLS = 20;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\u001b[K';

/** Names from files must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Notes, warnings and the progress bar, on standard error. */
export class Reporter {
  readonly warnings = new Set<string>();
  readonly #quiet: boolean;
  /** Starts at now, so that a quick command shows no bar. */
  #drawnAt = Date.now();
  #barShown = false;

  constructor(quiet: boolean) {
    this.#quiet = quiet;
  }

  note(message: string): void {
    this.#print(`note: ${message}`);
  }

  warn(message: string): void {
    if (!this.warnings.has(message)) this.#print(`warning: ${message}`);
    this.warnings.add(message);
  }

  showProgress({ stage, fraction }: Progress): void {
    if (this.#quiet || !process.stderr.isTTY || Date.now() - this.#drawnAt < REDRAW_MS) return;
    const filled = '#'.repeat(Math.round((fraction ?? 0) * BAR_CELLS)).padEnd(BAR_CELLS, '.');
    const bar =
      fraction === undefined ? '' : `[${filled}] ${String(Math.floor(100 * fraction)).padStart(3)}% `;
    process.stderr.write(CLEAR_LINE + (bar + printable(stage)).slice(0, (process.stderr.columns || 80) - 1));
    this.#drawnAt = Date.now();
    this.#barShown = true;
  }

  clearProgress(): void {
    if (this.#barShown) process.stderr.write(CLEAR_LINE);
    this.#barShown = false;
  }

  #print(line: string): void {
    this.clearProgress();
    if (!this.#quiet) process.stderr.write(`${printable(line)}\n`);
  }
}
