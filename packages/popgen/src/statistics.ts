export type PopulationStatistic = 'pi' | 'theta' | 'tajima_d';
export type PairStatistic = 'fst' | 'dxy';
export type Statistic = PopulationStatistic | PairStatistic;

export const STATISTICS: readonly { value: Statistic; label: string }[] = [
  { value: 'pi', label: 'Nucleotide diversity, π' },
  { value: 'theta', label: "Watterson's θ" },
  { value: 'tajima_d', label: "Tajima's D" },
  { value: 'fst', label: "Hudson's FST" },
  { value: 'dxy', label: 'Divergence, dxy' },
];

export function isPairStatistic(statistic: Statistic): statistic is PairStatistic {
  return statistic === 'fst' || statistic === 'dxy';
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
  return isPairStatistic(statistic) ? 'top' : 'bottom';
}
