import type { ByteSource } from '@egps/formats';

export interface RecordedInput {
  name: string;
  size: number | null;
  /** Of its size, and of its first and last 64 kB. */
  fingerprint: string | null;
}

/** A finished analysis. */
export interface HistoryRecord {
  id: string;
  /** Milliseconds since 1970. */
  time: number;
  title: string;
  options: object;
  command: string | null;
  inputs: RecordedInput[];
  /** The name of the result's file, or null if it was not kept. */
  result: string | null;
  note: string;
  flagged: boolean;
}

const END_BYTES = 1 << 16;

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (word) => word.toString(36)).join('-');
}

/** FNV-1a of 64 bits. A page that is not served securely has no SHA. */
function hashOf(pieces: readonly Uint8Array[]): string {
  let [high, low] = [0xcbf29ce4, 0x84222325];
  for (const piece of pieces) {
    for (const byte of piece) {
      low = (low ^ byte) >>> 0;
      const product = low * 0x1b3;
      [high, low] = [
        (Math.imul(high, 0x1b3) + (low << 8) + Math.floor(product / 2 ** 32)) >>> 0,
        product >>> 0,
      ];
    }
  }
  return [high, low].map((word) => word.toString(16).padStart(8, '0')).join('');
}

export async function recordedInput(source: ByteSource): Promise<RecordedInput> {
  const size = await source.size().catch(() => undefined);
  const unknown = { name: source.name, size: size ?? null, fingerprint: null };
  if (size === undefined || !source.read) return unknown;
  try {
    const last = Math.max(END_BYTES, size - END_BYTES);
    const ends = [await source.read(0, END_BYTES), await source.read(last, Math.max(0, size - last))];
    return { ...unknown, fingerprint: hashOf([new TextEncoder().encode(String(size)), ...ends]) };
  } catch {
    return unknown;
  }
}

export function optionLines({ options }: Pick<HistoryRecord, 'options'>): string[] {
  const shown = (value: unknown): string =>
    typeof value === 'string'
      ? value
      : Array.isArray(value)
        ? value.map(shown).join(', ')
        : JSON.stringify(value);
  return Object.entries(options).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}: ${shown(value)}`,
  );
}

/** Every word must be in its title, files, options, note or date. */
export function matches(record: HistoryRecord, query: string): boolean {
  const { title, inputs, note, time } = record;
  const text = [title, note, dayOf(time), ...inputs.map(({ name }) => name), ...optionLines(record)]
    .join(' ')
    .toLowerCase();
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}

/** In the local time zone, as 2026-12-21. */
export function dayOf(time: number): string {
  const date = new Date(time);
  return [date.getFullYear(), date.getMonth() + 1, date.getDate()]
    .map((part) => String(part).padStart(2, '0'))
    .join('-');
}
