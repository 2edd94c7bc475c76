// Replicates as text.
import { formatNumber } from '@egps/formats/internal/worker';
import { InputError } from '@egps/runtime/internal/worker';
import { simulateLocus } from '../engine/locus.ts';
import type { Locus } from '../engine/locus.ts';
import type { Plan } from '../plan/plan.ts';
import { STATISTICS, statisticsOf } from './statistics.ts';
import { contigLength, ploidyOf, sampleNames } from './style.ts';
import type { Style } from './style.ts';
import type { TextBuffer } from './text-buffer.ts';

const [TAB, BAR] = [9, 124];

/** Sites that fall on one base are moved to the next that is free. */
function writeRecords(
  { samples, positions, lines }: Locus,
  plan: Plan,
  replicate: number,
  out: TextBuffer,
): void {
  const [length, ploidy, count] = [contigLength(plan), ploidyOf(plan), positions.length];
  if (count > length)
    throw new InputError(
      `replicate ${replicate + 1} has ${count} sites, and its contig only ${length} bases`,
      { remedy: 'Give it more with --length, or in ms with -r' },
    );
  for (let site = 0, base = 0; site < count; site++) {
    base = Math.min(
      length - (count - 1 - site),
      Math.max(base + 1, 1 + Math.floor(positions[site]! * length)),
    );
    out.write(`rep${replicate + 1}\t${base}\t.\tA\tC\t.\tPASS\tAA=A\tGT`);
    const calls = out.claim(2 * samples);
    for (let sample = 0; sample < samples; sample++) {
      calls[2 * sample] = sample % ploidy === 0 ? TAB : BAR;
      calls[2 * sample + 1] = lines[sample * (count + 1) + site]!;
    }
    out.write('\n');
  }
}

/** Gives a function that simulates a replicate, counted from 0, and writes it. */
export function replicateWriter(
  plan: Plan,
  seed: number,
  { format, trees, times, digits }: Style,
): (replicate: number, out: TextBuffer) => void {
  const labels = sampleNames(plan).map((name, at) => (format === 'egps' ? name : String(at + 1)));
  const hasMutations = (plan.theta ?? plan.segsites) !== undefined;
  return (replicate, out) => {
    if (format === 'vcf') return writeRecords(simulateLocus(plan, seed, replicate), plan, replicate, out);
    if (format === 'stats') {
      const statistics = statisticsOf(simulateLocus(plan, seed, replicate));
      return out.write(`${STATISTICS.map((name) => formatNumber(statistics[name])).join('\t')}\n`);
    }
    out.write('\n//\n');
    const { positions, lines, tmrca, length } = simulateLocus(plan, seed, replicate, (tree) => {
      if (trees)
        out.write(
          `${plan.rho > 0 ? `[${tree.right - tree.left}]` : ''}${tree.newick(labels, format === 'egps' ? ':0' : '')}\n`,
        );
    });
    if (times) out.write(`time:\t${formatNumber(tmrca)}\t${formatNumber(length)}\n`);
    if (hasMutations) out.write(`segsites: ${positions.length}\n${positions.length > 0 ? 'positions:' : ''}`);
    if (positions.length === 0) return;
    out.writeFractions(positions, digits);
    out.write('\n');
    out.claim(lines.length).set(lines);
  };
}
