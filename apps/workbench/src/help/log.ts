const MOST_LINES = 500;

/** What has happened on this visit, for a bug report. It names files, but holds none of their data. */
export class Log {
  readonly #lines: string[] = [];

  constructor() {
    addEventListener('error', ({ error, message }) =>
      this.add(`Unexpected: ${(error as Error | null)?.stack ?? message}`),
    );
    addEventListener('unhandledrejection', ({ reason }) =>
      this.add(`Unexpected: ${(reason as Error | null)?.stack ?? String(reason)}`),
    );
  }

  get text(): string {
    return [
      `eGPS ${EGPS_VERSION}`,
      navigator.userAgent,
      `${navigator.hardwareConcurrency} cores`,
      ...this.#lines,
    ].join('\n');
  }

  add(line: string): void {
    if (this.#lines.push(`${new Date().toISOString()} ${line}`) > MOST_LINES) this.#lines.shift();
  }
}
