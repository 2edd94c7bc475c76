const WRITE_CHARACTERS = 1 << 16;

/** The same text, in pieces that are worth a write. */
export async function* inLargePieces(
  pieces: Iterable<string> | AsyncIterable<string>,
): AsyncGenerator<string> {
  let held = '';
  for await (const piece of pieces) {
    held += piece;
    if (held.length < WRITE_CHARACTERS) continue;
    yield held;
    held = '';
  }
  yield held;
}
