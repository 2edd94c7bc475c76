const BASES_IN: Record<string, number> = { '': 1, k: 1e3, m: 1e6, g: 1e9 };

/** The bases in `500`, `10,000`, `1e4`, `10kb` or `1.5 Mb`; undefined unless that is a whole number above 0. */
export function parseSize(text: string): number | undefined {
  const parts = /^([1-9]\d{0,2}(?:,\d{3})+|\d*\.?\d+(?:e\+?\d+)?)\s*([kmg]?)(?:bp?)?$/i.exec(text.trim());
  if (!parts) return undefined;
  const [, digits = '', prefix = ''] = parts;
  // "1.000" is a thousand in much of the world, and "1,500kb" is one and a half.
  if (prefix ? digits.includes(',') : /\.\d{3}$/.test(digits)) return undefined;
  const bases = Number(digits.replaceAll(',', '')) * BASES_IN[prefix.toLowerCase()]!;
  const whole = Math.round(bases);
  return whole >= 1 && Number.isSafeInteger(whole) && Math.abs(bases - whole) < 1e-6 ? whole : undefined;
}

export function formatSize(bases: number): string {
  if (bases === 0) return '0';
  if (bases % 1e6 === 0) return `${bases / 1e6}Mb`;
  return bases % 1e3 === 0 ? `${bases / 1e3}kb` : String(bases);
}
