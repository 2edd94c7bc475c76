import { InputError } from '@egps/runtime';
import { messageOf } from '@egps/runtime/internal';
import { hasUpperCaseSuffix, INDEX_SUFFIXES } from './byte-source.ts';
import type { ByteSource, StreamOptions } from './byte-source.ts';
import { whileHeld } from './pending-read.ts';

const PARTIAL_CONTENT = 206;
const RANGE_NOT_SATISFIABLE = 416;
const GZIP_OVERHEAD_BYTES = 300;

function sizeIn({ status, headers }: Response): number | undefined {
  // With a content encoding, the length is that of the bytes before the client decodes them.
  if (headers.has('content-encoding')) return undefined;
  const total =
    status === PARTIAL_CONTENT ? headers.get('content-range')?.split('/')[1] : headers.get('content-length');
  return total && /^\d+$/.test(total) ? Number(total) : undefined;
}

/** A file on a web server. Streaming works with any server; `read` needs one that serves ranges. */
export function urlSource(url: string | URL): ByteSource {
  // A query or a password in an address is often a secret, and names appear in messages and saved views.
  const name = /^(data|blob):/.test(String(url))
    ? 'data'
    : String(url).replace(/[?#].*|(?<=\/\/)[^/]*@/g, '');
  let size: number | undefined;
  let asked = false;
  /** Where the server's ranges end, once it has served one. */
  let end = Infinity;

  function explain(error: unknown, signal: AbortSignal | undefined, problem: string): unknown {
    if (signal?.aborted) return signal.reason;
    const reason = messageOf((error as Error).cause ?? error).replaceAll(String(url), name);
    return new InputError(`${problem} (${reason})`, {
      file: name,
      remedy: 'Check the address and the connection; a page also needs the server to allow it (CORS)',
    });
  }

  async function request(signal: AbortSignal | undefined, range?: string): Promise<Response> {
    const headers: Record<string, string> = range ? { Range: `bytes=${range}` } : {};
    const response = await fetch(url, { signal, headers }).catch((error: unknown) => {
      throw explain(error, signal, 'it could not be fetched');
    });
    asked = true;
    if (response.ok) size ??= sizeIn(response);
    if (response.status === PARTIAL_CONTENT) end = sizeIn(response) ?? Infinity;
    if (response.ok || response.status === RANGE_NOT_SATISFIABLE) return response;
    await response.body?.cancel();
    throw new InputError(`the server answered ${response.status} ${response.statusText}`.trim(), {
      file: name,
    });
  }

  async function* stream({ signal }: StreamOptions = {}): AsyncGenerator<Uint8Array> {
    const { body, headers } = await request(signal);
    const reader = body?.getReader();
    if (!reader) return;
    let received = 0;
    try {
      for (;;) {
        const next = await whileHeld(reader, reader.read());
        if (next.done) break;
        received += next.value.length;
        yield next.value;
      }
    } catch (error) {
      throw explain(error, signal, 'the download broke off');
    } finally {
      await reader.cancel().catch(() => undefined);
    }
    // Told that a bgzip file is merely gzip-encoded, a browser inflates its first block and drops the rest.
    if (1.1 * received + GZIP_OVERHEAD_BYTES < Number(headers.get('content-length'))) {
      throw new InputError('only its start arrived, as the server sends it with "Content-Encoding: gzip"', {
        file: name,
        remedy: 'Have the server leave that header out, or end the name in .bgz',
      });
    }
  }

  async function read(offset: number, length: number, signal?: AbortSignal): Promise<Uint8Array> {
    if (length === 0 || offset >= end) return new Uint8Array();
    const response = await request(signal, `${offset}-${offset + length - 1}`);
    if (response.status === PARTIAL_CONTENT) return new Uint8Array(await response.arrayBuffer());
    await response.body?.cancel();
    if (response.status === RANGE_NOT_SATISFIABLE) return new Uint8Array();
    throw new InputError('the server does not serve parts of a file (HTTP ranges)', {
      file: name,
      remedy: 'Download the file and open the copy',
    });
  }

  async function index(signal?: AbortSignal): Promise<ByteSource | undefined> {
    const upper = hasUpperCaseSuffix(name) ? INDEX_SUFFIXES.map((suffix) => suffix.toUpperCase()) : [];
    for (const suffix of /^(data|blob):/.test(String(url)) ? [] : [...INDEX_SUFFIXES, ...upper]) {
      const candidate = urlSource(String(url).replace(/[?#]|$/, (rest) => suffix + rest));
      const first = await candidate.read!(0, 1, signal).catch(() => signal?.throwIfAborted());
      // Some servers answer any address with a page; an index starts as gzip does.
      if (first?.[0] === 31) return candidate;
    }
    return undefined;
  }

  return {
    name,
    async size() {
      if (!asked) await (await request(undefined, '0-0')).body?.cancel();
      return size;
    },
    stream,
    read,
    index,
  };
}
