// The part of fontkit that is used here. Its published types need Node's Buffer.
declare module 'fontkit' {
  export function create(bytes: Uint8Array): { hasGlyphForCodePoint(codePoint: number): boolean };
}
