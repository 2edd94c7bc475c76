// Requests to Ensembl's REST service, one at a time and within its limits.
import { InputError, UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { jsonIn, quoted } from '@egps/runtime/internal';
import { inAddress } from '../address.ts';

export const DEFAULT_SERVER = 'https://rest.ensembl.org';

/** The service allows 15 requests a second. */
const SPACING_MS = 70;
const ATTEMPTS = 5;
const LONGEST_WAIT_MS = 120_000;

/** The service understood the request, and said no. */
export class Refusal extends InputError {
  readonly reason: string;

  constructor(reason: string, server: string) {
    super(`the server says: ${reason.trim().replace(/\.$/, '').slice(0, 300)}`, { file: server });
    this.reason = reason;
  }
}

/** A failure that may pass. `wait` is in milliseconds, if the server names it. */
interface Setback {
  problem: string;
  wait?: number | undefined;
}

function pause(milliseconds: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, signal?.aborted ? 0 : milliseconds);
    signal?.addEventListener('abort', end);
  });
}

/** A header that gives seconds or a date. A page may not be allowed to see it. */
function waitIn(header: string | null): number | undefined {
  if (!header) return undefined;
  const wait = /^\s*[\d.]+\s*$/.test(header) ? 1000 * Number(header) : Date.parse(header) - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

function addressOf(server: string): string {
  const text = /^[a-z]+:\/\//i.test(server) ? server : `https://${server}`;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol)) return url.origin + url.pathname.replace(/\/+$/, '');
  throw new UsageError(`The server cannot be ${quoted(server)}. Give an address such as ${DEFAULT_SERVER}.`);
}

export class EnsemblClient {
  readonly server: string;
  readonly #timeout: number;
  readonly #firstPause: number;
  /** When the next request may start. */
  #notBefore = 0;

  /** `timeout` is in seconds. `firstPause`, in milliseconds, doubles with each failure. */
  constructor(server: string, timeout: number, firstPause: number = 500) {
    [this.server, this.#timeout, this.#firstPause] = [addressOf(server), timeout, firstPause];
  }

  /** The JSON at a path. */
  async get(path: readonly string[], query: readonly [string, string][], task: Task): Promise<unknown> {
    // In an address, dots alone would be a step up the path, however they were written.
    const dots = path.find((step) => /^\.+$/.test(step));
    if (dots) throw new UsageError(`${quoted(dots)} is no name that Ensembl can be asked for.`);
    const steps = path.map(inAddress);
    const parameters = new URLSearchParams([...query]).toString();
    const url = `${this.server}/${steps.join('/')}?${parameters && `${parameters}&`}content-type=application/json`;
    for (let attempt = 1; ; attempt++) {
      await this.#awaitTurn(task);
      const outcome = await this.#try(url, task.signal);
      if ('json' in outcome) return outcome.json;
      if (attempt === ATTEMPTS)
        throw new InputError(`${outcome.problem}, in each of ${ATTEMPTS} tries`, {
          file: this.server,
          remedy: 'Check the address and the time-out, try again later, or use MAF files of your own',
        });
      this.#holdBack(outcome.wait ?? this.#firstPause * 2 ** (attempt - 1));
    }
  }

  #holdBack(milliseconds: number): void {
    this.#notBefore = Math.max(this.#notBefore, Date.now() + milliseconds);
  }

  async #awaitTurn({ signal, onProgress }: Task): Promise<void> {
    const wait = this.#notBefore - Date.now();
    if (wait > LONGEST_WAIT_MS)
      throw new InputError('its limit on requests is used up', {
        file: this.server,
        remedy: `Try again in ${Math.ceil(wait / 60_000)} minutes`,
      });
    if (wait > SPACING_MS)
      onProgress?.({ stage: `Waiting ${Math.ceil(wait / 1000)} s for the server`, fraction: undefined });
    while (Date.now() < this.#notBefore && !signal?.aborted)
      await pause(this.#notBefore - Date.now(), signal);
    signal?.throwIfAborted();
    this.#holdBack(SPACING_MS);
  }

  async #try(url: string, signal: AbortSignal | undefined): Promise<{ json: unknown } | Setback> {
    const deadline = AbortSignal.timeout(Math.ceil(1000 * this.#timeout));
    let [response, text] = [undefined as Response | undefined, ''];
    try {
      response = await fetch(url, {
        signal: signal ? AbortSignal.any([signal, deadline]) : deadline,
        credentials: 'omit',
      });
      text = await response.text();
    } catch {
      signal?.throwIfAborted();
      return {
        problem: deadline.aborted ? `no whole reply came within ${this.#timeout} s` : 'the connection failed',
      };
    }
    const { status, headers, ok } = response;
    if (headers.get('X-RateLimit-Remaining') === '0')
      this.#holdBack(waitIn(headers.get('X-RateLimit-Reset')) ?? 0);
    if (status === 429 || status === 408 || status >= 500)
      return {
        problem:
          status === 429 ? 'the server had too many requests' : `the server failed with status ${status}`,
        wait: waitIn(headers.get('Retry-After')),
      };
    const json = jsonIn(text);
    const { error } = (json ?? {}) as { error?: unknown };
    if (typeof error === 'string') throw new Refusal(error, this.server);
    if (ok && json !== undefined) return { json };
    // Taking it for "no alignment" would lose data unnoticed.
    if (ok && !text.trimStart().startsWith('<')) return { problem: 'the reply was empty or cut short' };
    throw new InputError(
      ok ? 'the reply is a web page, not data' : `the server answered with status ${status}`,
      {
        file: this.server,
        remedy: 'Check that this is the address of an Ensembl REST server',
      },
    );
  }
}
