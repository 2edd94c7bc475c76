export type PopulationStatistic =
  | 'pi'
  | 'theta'
  | 'tajima_d'
  | 'fu_li_d'
  | 'fu_li_d_star'
  | 'fu_fs'
  | 'fay_wu_h'
  | 'fay_wu_h_norm'
  | 'pbs';
export type PairStatistic = 'fst' | 'fst_wc' | 'dxy' | 'hka';
export type Statistic = PopulationStatistic | PairStatistic;

export const STATISTICS: readonly { value: Statistic; label: string }[] = [
  { value: 'pi', label: 'Nucleotide diversity, π' },
  { value: 'theta', label: "Watterson's θ" },
  { value: 'tajima_d', label: "Tajima's D" },
  { value: 'fu_li_d', label: "Fu and Li's D" },
  { value: 'fu_li_d_star', label: "Fu and Li's D*" },
  { value: 'fu_fs', label: "Fu's Fs" },
  { value: 'fay_wu_h', label: "Fay and Wu's H" },
  { value: 'fay_wu_h_norm', label: 'Normalised H' },
  { value: 'fst', label: "Hudson's FST" },
  { value: 'fst_wc', label: "Weir and Cockerham's FST" },
  { value: 'dxy', label: 'Divergence, dxy' },
  { value: 'hka', label: 'HKA score' },
  { value: 'pbs', label: 'Population branch statistic' },
];

export function isPairStatistic(statistic: Statistic): statistic is PairStatistic {
  return ['fst', 'fst_wc', 'dxy', 'hka'].includes(statistic);
}

export function needsAncestor(statistic: Statistic): boolean {
  return ['fu_li_d', 'fay_wu_h', 'fay_wu_h_norm'].includes(statistic);
}

/** Every pair, in the order given: (0,1), (0,2)… (1,2)… */
export function pairsOf(count: number): [number, number][] {
  const pairs: [number, number][] = [];
  for (let first = 0; first < count; first++) {
    for (let second = first + 1; second < count; second++) pairs.push([first, second]);
  }
  return pairs;
}

/** The end of a statistic's distribution at which a sweep shows, and from which its ranks count. */
export function tailOf(statistic: Statistic): 'top' | 'bottom' {
  return ['fst', 'fst_wc', 'dxy', 'pbs'].includes(statistic) ? 'top' : 'bottom';
}
