// The workbench on loopback. Every address starts with a token, so other users and other pages can read nothing.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import type { ByteSource } from '@egps/formats';
import { fileSource } from '@egps/formats/node';
import { InputError, UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { messageOf } from '@egps/runtime/internal';
import { sendFile } from './served-files.ts';

export interface Served {
  /** The folder of the built workbench. */
  workbench: string;
  files: readonly ByteSource[];
  engines: readonly string[];
  align(fasta: string, options: Record<string, string>, task: Task): Promise<string>;
}

const MOST_FASTA_BYTES = 100e6;
const TEXT = 'text/plain; charset=utf-8';
const BYTES = 'application/octet-stream';
const TYPES: Record<string, string> = {
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};
const HEADERS = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy': "frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

function answer(response: ServerResponse, status: number, text: string, type: string = TEXT): void {
  response.writeHead(status, { 'Content-Type': type }).end(text);
}

function isSame(given: string, token: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** A page of another site, or one that has had its name pointed at this computer, is turned away. A tunnel may change the port. */
function isOwnPage({ headers: { host = '', origin }, method }: IncomingMessage): boolean {
  return (
    /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host) &&
    (origin === undefined ? method !== 'POST' : origin === `http://${host}`)
  );
}

async function alignRoute(
  served: Served,
  query: URLSearchParams,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (!(Number(request.headers['content-length']) <= MOST_FASTA_BYTES))
    return answer(response, 413, 'Up to 100 MB of sequences can be aligned from the page. Use egps align.');
  const leaving = new AbortController();
  response.on('close', () => leaving.abort());
  const fasta = Buffer.concat((await request.toArray()) as Buffer[]).toString();
  answer(response, 200, await served.align(fasta, Object.fromEntries(query), { signal: leaving.signal }));
}

/** It gives the address of the page. Port 0 is any that is free. */
export async function serve(served: Served, port: number): Promise<{ server: Server; url: string }> {
  const { workbench, files, engines } = served;
  const token = randomBytes(16).toString('hex');
  const page = readFileSync(join(workbench, 'index.html'), 'utf8').replace(
    '<head>',
    '<head><meta name="egps-server" />',
  );
  const session = JSON.stringify({
    files: files.map(({ name }, at) => ({ name, url: `files/${at}` })),
    engines,
  });
  // A path is looked up and never joined, so nothing else can be reached.
  const sources = new Map(files.map((file, at) => [`files/${at}`, file]));
  for (const path of readdirSync(workbench, { recursive: true, encoding: 'utf8' }))
    if (extname(path) !== '') sources.set(path.replaceAll('\\', '/'), fileSource(join(workbench, path)));

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [, given = '', path, query] = /^\/([^/?]*)\/([^?]*)(?:\?(.*))?$/.exec(request.url!) ?? [];
    if (!isOwnPage(request) || !isSame(given, token))
      return answer(response, 403, 'Open the address that egps open printed.');
    if (request.method === 'POST' && path === 'align')
      return alignRoute(served, new URLSearchParams(query), request, response);
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return answer(response, 405, 'That cannot be done here.');
    if (path === '' || path === 'index.html') return answer(response, 200, page, 'text/html; charset=utf-8');
    if (path === 'session') return answer(response, 200, session, 'application/json');
    const source = sources.get(path!);
    return source
      ? sendFile(source, TYPES[extname(path!)] ?? BYTES, request, response)
      : answer(response, 404, 'There is no such file.');
  }

  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
    route(request, response).catch((error: unknown) => {
      if (response.headersSent) response.destroy();
      else
        answer(
          response,
          error instanceof InputError || error instanceof UsageError ? 400 : 500,
          messageOf(error),
        );
    });
  });
  await new Promise<void>((resolve, reject) =>
    server.once('error', reject).listen(port, '127.0.0.1', resolve),
  );
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${token}/` };
}
