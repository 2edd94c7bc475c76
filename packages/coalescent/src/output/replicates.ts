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

function writeSites(
  { positions, lines, tmrca, length }: Locus,
  plan: Plan,
  { times, digits }: Style,
  out: TextBuffer,
): void {
  if (times) out.write(`time:\t${formatNumber(tmrca)}\t${formatNumber(length)}\n`);
  if ((plan.theta ?? plan.segsites) !== undefined)
    out.write(`segsites: ${positions.length}\n${positions.length > 0 ? 'positions:' : ''}`);
  if (positions.length === 0) return;
  out.writeFractions(positions, digits);
  out.write('\n');
  out.claim(lines.length).set(lines);
}

/** Gives a function that simulates a replicate, counted from 0, and writes it. */
export function replicateWriter(
  plan: Plan,
  seed: number,
  style: Style,
): (replicate: number, out: TextBuffer) => Locus {
  const { format, trees } = style;
  const labels = sampleNames(plan).map((name, at) => (format === 'egps' ? name : String(at + 1)));
  return (replicate, out) => {
    if (format === 'ms' || format === 'egps') out.write('\n//\n');
    const locus = simulateLocus(plan, seed, replicate, (tree) => {
      if (trees)
        out.write(
          `${plan.rho > 0 ? `[${tree.right - tree.left}]` : ''}${tree.newick(labels, format === 'egps' ? ':0' : '')}\n`,
        );
    });
    if (format === 'vcf') writeRecords(locus, plan, replicate, out);
    else if (format === 'stats') {
      const statistics = statisticsOf(locus);
      out.write(`${STATISTICS.map((name) => formatNumber(statistics[name])).join('\t')}\n`);
    } else writeSites(locus, plan, style, out);
    return locus;
  };
}
