const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

/** Windows-1252 differs from Latin-1 in bytes 128 to 159, which some versions of Node get wrong. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

export type CodePage = 'Windows-1252' | 'Chinese (GB18030)';

// The patterns below are for bytes read as Latin-1.
/** Characters of GB18030, of two bytes or four, and any stray byte after them. */
const RUN = /(?:[\x81-þ](?:[@-~\x80-þ]|\d[\x81-þ]\d)){1,9999}[\x80-ÿ]?|[\x80-ÿ]/g;
/** Quotes, dashes, no-break spaces, € and ™, which may stand beside any Western letter. */
const PUNCTUATION = /[\x80\x84\x85\x91-\x97\x99\xa0]|^«/g;
const WESTERN_SIGNS = /^(.?|[¼½¾²³]°|[±×][¼½¾µ°]|°±|µ²)$/;
/** Accented letters that Western languages put side by side, as in Conceição, Größe and Järvenpää. */
const WESTERN_LETTERS =
  /^(ç[ãõáéíóú]|[äöü]ß|ää|öö|üü|éé|ñ[áéíóú]|[áéíóú]ñ|[áíóúýæö]ð|þ[áéíóúýæö]ð?|[¿¡][áéíóú])$/i;
const SMALL_LETTERS = /^[ß-öø-ÿ\x9a\x9c\x9e]{1,3}[»®²³]?$|^[\x8a\x8c\x8e][à-ÿ]$/;

/** A lone byte above 127 is Western; several together are Chinese, unless they spell a part of a Western word. */
function seemsChinese(run: string, before: string, after: string): boolean {
  const text = before + run + after;
  const isOdd = ({ 0: cluster, index }: RegExpExecArray): boolean => {
    const letters = cluster.replace(PUNCTUATION, '');
    const around = text.slice(Math.max(0, index - 2), index + cluster.length + 2).replace(cluster, '');
    const fitsCase = !/[a-z][À-Þ]/.test(text.charAt(index - 1) + cluster[0]!);
    const isInWord = fitsCase && /[a-z]|[A-Z]{2}/.test(around) && WESTERN_LETTERS.test(letters);
    return !(
      WESTERN_SIGNS.test(letters) ||
      isInWord ||
      (/[a-z]/.test(around) && SMALL_LETTERS.test(letters))
    );
  };
  return /[\x81\x82]\d[\x81-þ]\d/.test(run) || [...text.matchAll(/[\x80-ÿ]{2,}/g)].some(isOdd);
}

/** Each run of bytes is judged by itself and the letters that touch it, so that a name reads alike in every file. */
function decodeCodePages(bytes: Uint8Array, onGuess?: (codePage: CodePage) => void): string {
  let latin1 = '';
  for (let at = 0; at < bytes.length; at += 4096)
    latin1 += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + 4096)) as string;
  const chinese = new TextDecoder('gb18030');
  return latin1.replace(RUN, (run, start: number) => {
    const end = start + run.length;
    const before = /[a-z]*$/i.exec(latin1.slice(Math.max(0, start - 2), start))![0];
    const after = /^[a-z]*/i.exec(latin1.slice(end, end + 2))![0];
    const text =
      run.length > 1 && seemsChinese(run, before, after) && chinese.decode(bytes.subarray(start, end));
    const isChinese = text && !/[\ue000-\uf8ff\ufffd]/.test(text);
    onGuess?.(isChinese ? 'Chinese (GB18030)' : 'Windows-1252');
    return isChinese ? text : run.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 128]!);
  });
}

/** Bytes as text: UTF-8, or else a code page, in which case `onGuess` is called for each stretch. */
export function decode(bytes: Uint8Array, onGuess?: (codePage: CodePage) => void): string {
  try {
    return strictUtf8.decode(bytes);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    return decodeCodePages(bytes, onGuess);
  }
}

/** Whether more of the text is in a Chinese code page than in the Western one. */
export function isChineseCodePage(bytes: Uint8Array): boolean {
  let lead = 0;
  decode(bytes, (codePage) => (lead += codePage === 'Windows-1252' ? -1 : 1));
  return lead > 0;
}

/** A `decode` that warns, once each, of the code pages that it guesses. */
export function decoderFor(
  file: string,
  onWarning?: (message: string) => void,
): (bytes: Uint8Array) => string {
  const told = new Set<CodePage>();
  return (bytes) =>
    decode(bytes, (codePage) => {
      if (told.has(codePage)) return;
      told.add(codePage);
      onWarning?.(`${file} is not UTF-8 and was read as ${codePage}. If names look wrong, save it as UTF-8.`);
    });
}
