// The files that the server gives out, and how.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { basename } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { ByteSource } from '@egps/formats';
import { InputError } from '@egps/runtime';

const CHUNK_BYTES = 1 << 20;

function partnerNames(name: string): string[] {
  if (/\.maf(\.b?gz)?$/i.test(name)) return [`${name}.config`, 'maf.config'];
  const run = /^(.*)(_jav\.list|_merge_circRNA_detail\.anno)/i.exec(name)?.[1];
  return run === undefined ? [] : [`${run}_library_length.list`, `${run}_out_library_length.list`];
}

/** Each once, followed by its index and the files that are named after it. */
export async function withPartners(sources: readonly ByteSource[]): Promise<ByteSource[]> {
  const files = new Map<string, ByteSource>();
  for (const source of sources) {
    if ((await source.size()) === undefined || !source.read)
      throw new InputError('the workbench reads a file in parts, which this does not allow', {
        file: source.name,
        remedy: 'Save it as a file first',
      });
    const partners = await Promise.all(
      partnerNames(basename(source.name)).map(async (name) => source.beside?.(name)),
    );
    for (const file of [source, await source.index?.(), ...partners])
      if (file && !files.has(file.name)) files.set(file.name, file);
  }
  return [...files.values()];
}

/** From and to, which is left out. Several ranges, or a malformed one, are taken as none. */
function rangeOf(header: string | undefined, size: number): [number, number] | undefined {
  const [, first, last] = /^bytes=(?=-?\d)(\d*)-(\d*)$/.exec(header ?? '') ?? [];
  if (first === undefined) return undefined;
  if (first === '') return [Math.max(0, size - Number(last)), size];
  return [Number(first), last ? Math.min(size, Number(last) + 1) : size];
}

export async function sendFile(
  source: ByteSource,
  type: string,
  { headers, method }: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const size = (await source.size())!;
  const range = rangeOf(headers.range, size);
  const [from, to] = range ?? [0, size];
  if (range && from >= to) return void response.writeHead(416, { 'Content-Range': `bytes */${size}` }).end();
  response.writeHead(range ? 206 : 200, {
    'Content-Type': type,
    'Content-Length': to - from,
    'Accept-Ranges': 'bytes',
    ...(range && { 'Content-Range': `bytes ${from}-${to - 1}/${size}` }),
  });
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for (let offset = from; offset < to && method !== 'HEAD';) {
      const chunk = await source.read!(offset, Math.min(CHUNK_BYTES, to - offset));
      if (chunk.length === 0)
        throw new InputError('it became shorter while it was read', { file: source.name });
      offset += chunk.length;
      yield chunk;
    }
  }
  await pipeline(chunks, response);
}
