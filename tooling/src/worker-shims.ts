// Stand-ins for two things that @gmod/bgzf-filehandle would pull into every worker.

/**
 * It loads its WebAssembly with `fetch("data:…")`, which a strict `connect-src` forbids
 * and which makes each Node worker load a whole HTTP client.
 */
export function readDataUrl(url: string): Promise<{ arrayBuffer(): Promise<ArrayBuffer> }> {
  const text = atob(url.slice(url.indexOf(',') + 1));
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return Promise.resolve({ arrayBuffer: () => Promise.resolve(bytes.buffer) });
}

/** It falls back on pako for plain gzip, which workers are never given. */
export function ungzip(): never {
  throw new Error('not a BGZF block');
}
