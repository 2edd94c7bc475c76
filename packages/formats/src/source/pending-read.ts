const waiting = new Set<object>();

/**
 * Holds a stream's reader while a read is pending. If only the waiting function refers to it, Chromium
 * may collect both as garbage, and the read of a file never ends.
 */
export function whileHeld<Result>(reader: object, read: Promise<Result>): Promise<Result> {
  waiting.add(reader);
  return read.finally(() => waiting.delete(reader));
}
