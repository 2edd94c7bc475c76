const decoder = new TextDecoder('gb18030');
const BYTES = new Map<string, number[]>();
for (let lead = 0x81; lead < 0xff; lead++)
  for (let trail = 0x40; trail < 0xff; trail++)
    BYTES.set(decoder.decode(Uint8Array.of(lead, trail)), [lead, trail]);

/** Text as Chinese Windows saves it. */
export function gbk(text: string): Uint8Array {
  return Uint8Array.from(Array.from(text, (letter) => BYTES.get(letter) ?? [letter.charCodeAt(0)]).flat());
}
