import type { Plan } from './plan.ts';

export function wantsContig({ chr, notChr }: Plan, contig: string): boolean {
  return (chr?.includes(contig) ?? true) && !notChr?.includes(contig);
}
