const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

/** Windows-1252 differs from Latin-1 in bytes 128 to 159, which some versions of Node get wrong. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** Bytes as text: UTF-8, or else Windows-1252, in which case `onGuess` is called. */
export function decode(bytes: Uint8Array, onGuess?: () => void): string {
  try {
    return strictUtf8.decode(bytes);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    onGuess?.();
    const latin1 = new TextDecoder('latin1').decode(bytes);
    return latin1.replace(/[\u0080-\u009f]/g, (letter) => WINDOWS_1252[letter.charCodeAt(0) - 128]!);
  }
}

/** A `decode` that warns, once, of a guessed code page. */
export function decoderFor(
  file: string,
  onWarning?: (message: string) => void,
): (bytes: Uint8Array) => string {
  let warned = false;
  return (bytes) =>
    decode(bytes, () => {
      if (warned) return;
      warned = true;
      onWarning?.(
        `${file} is not UTF-8 and was read as Windows-1252. If names look wrong, save it as UTF-8.`,
      );
    });
}
