import { parseRegion } from '@egps/formats';
import type { Region } from '@egps/formats';

/** A range such as `chr1:100-200`, perhaps with `:-` or `:-1` for its strand, or a circRNA's `chr1:100|200`. Anything else is a name. */
export function regionIn(query: string): (Region & { strand: '+' | '-' }) | undefined {
  const [, range = '', strand = ''] = /^(.*?)(?::([+-]1?|1))?$/s.exec(query.trim()) ?? [];
  if (!/[:\s]\s*\d[\d,.]*\s*([kmg]?bp?)?\s*([-–|]|\.\.)\s*\d[^:]*$/i.test(range)) return undefined;
  return {
    ...parseRegion(range.replace(/(?<=\d)\|(?=[\d,]+$)/, '-')),
    strand: strand.startsWith('-') ? '-' : '+',
  };
}

/** What to look up for a row of a result, such as `ENSG00000139618.15|BRCA2`, `sp|P51587|BRCA2_HUMAN` or `A;B`. */
export function geneNameIn(label: string): string {
  if (/^\S+:\d+[-|]\d+$/.test(label)) return label;
  const named = /\bGN=(\S+)/.exec(label) ?? /^(?:sp|tr)\|([^|]+)/.exec(label);
  return (named?.[1] ?? label.split(/[;|]|\/\/\/|, /).find((part) => part.trim()) ?? '').trim();
}
