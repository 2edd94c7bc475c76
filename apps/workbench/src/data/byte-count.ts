import { counted } from '@egps/runtime/internal';

export function byteCount(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return power === 0
    ? counted(bytes, 'byte')
    : `${Number((bytes / 1000 ** power).toPrecision(3))}\u00a0${' kMGT'[power]}B`;
}
