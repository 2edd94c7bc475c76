import type { Intervals, RegionSet } from '@egps/formats';
import { firstWithin, positionOutOfOrder } from '@egps/formats/internal/worker';
import type { Site } from '@egps/formats/internal/worker';
import type { Plan } from '../filter/plan.ts';
import { Sieve } from '../filter/site-tests.ts';
import type { Verdicts } from '../filter/site-tests.ts';
import { isSymbolic, realAlleles } from '../filter/variant-type.ts';
import type { Grouping } from '../populations.ts';
import { baseCountsOf, declaredAncestor } from './ancestor.ts';
import type { BaseCounts } from './ancestor.ts';
import type { Design } from './design.ts';
import { segmentEnd } from './grid.ts';
import { SiteTerms } from './site-terms.ts';
import type { Shortfalls } from './site-terms.ts';
import { SHORTENING } from './sums.ts';
import { isScanned, territoryOf } from './territory.ts';

/** One record, or the records of one segment. */
export interface Row extends Shortfalls {
  position: number;
  /** For a gVCF block, its last base; its sums are then those of each base. */
  blockEnd?: number;
  /** The records whose alleles count. */
  used: number;
  /** Those of them that vary. */
  varying: number;
  /** Where its sums start in the batch's; undefined if it adds nothing. */
  sumsAt?: number;
  /** For a site that waits for the outgroup's base. */
  pending?: BaseCounts;
  maskedCalls: number;
}

/** Consecutive records of one contig. */
export interface Run {
  contig: string;
  /** The first record's line in the batch. */
  line: number;
  first: number;
  last: number;
  /** The first and the last base with a record, among those that get windows. */
  extent: [first: number, last: number] | undefined;
  rows: Row[];
}

export interface Summed {
  runs: Run[];
  sums: Float64Array;
  verdicts: Verdicts;
  /** Whether any record has calls but no alternative allele, as in an all-sites VCF. */
  hasInvariant: boolean;
}

export interface RunSetup {
  design: Design;
  grouping: Grouping;
  plan: Plan;
  mask: RegionSet | undefined;
}

/** Filters a batch's records and adds them up by segment. */
export class RunBuilder {
  readonly #setup: RunSetup;
  readonly #terms: SiteTerms;
  readonly #sieve: Sieve;
  /** A block is cut to the regions, not tested against them. */
  readonly #regionTests: boolean[];
  /** Thinning and the outgroup are applied afterwards, site by site. */
  readonly #singly: boolean;
  readonly #width: number;
  #runs: Run[] = [];
  #sums = new Float64Array();
  #length = 0;
  #rowSums: Float64Array = this.#sums;
  #rowEnd = 0;
  #hasInvariant = false;
  #contig: { name: string; scanned: boolean; territory: Intervals } | undefined;

  constructor(setup: RunSetup) {
    const { design, grouping, plan } = (this.#setup = setup);
    this.#terms = new SiteTerms(design, grouping);
    this.#sieve = new Sieve(plan, grouping.groupOf.filter((group) => group >= 0).length);
    this.#regionTests = plan.tests.map((key) => ['span', 'bed', 'excludeBed'].includes(key));
    this.#singly = plan.thin !== undefined || design.ancestral === 'outgroup';
    this.#width = design.shape.hashesAt.at(-1)!;
  }

  add(site: Site): void {
    const { design, plan } = this.#setup;
    const { position } = site;
    const run = this.#runFor(site);
    const { scanned, territory } = this.#contig!;
    const isInvariant = site.counted && realAlleles(site) === 1;
    this.#hasInvariant ||= isInvariant;
    const blockEnd =
      design.callable && scanned && isInvariant && site.singleBases && site.end > position
        ? site.end
        : undefined;
    // Position 0 marks a telomere, and lies in no window.
    if (scanned && Math.max(1, plan.span?.[0] ?? 1) <= position && position <= (plan.span?.[1] ?? Infinity)) {
      (run.extent ??= [position, position])[1] = position;
    }
    if (!this.#sieve.passes(site, blockEnd === undefined ? undefined : this.#regionTests)) return;
    if (blockEnd !== undefined) return this.#addBlock(site, run, blockEnd);

    const isUsable = site.counted && (site.singleBases || (design.countsIndels && !isSymbolic(site)));
    const isUsed = isUsable && firstWithin(territory, position, position) !== undefined;
    if (!isUsed && plan.thin === undefined) return;
    const row = this.#rowFor(site, run, this.#singly);
    if (isUsed) this.#addSite(site, row);
  }

  take(): Summed {
    const summed = {
      runs: this.#runs,
      sums: this.#sums.slice(0, this.#length),
      verdicts: this.#sieve.take(),
      hasInvariant: this.#hasInvariant,
    };
    this.#sums.fill(0, 0, this.#length);
    [this.#runs, this.#length] = [[], 0];
    return summed;
  }

  #runFor({ contig, position, line }: Site): Run {
    const { plan, mask } = this.#setup;
    if (this.#contig?.name !== contig)
      this.#contig = {
        name: contig,
        scanned: isScanned(plan, contig),
        territory: territoryOf(plan, mask, contig),
      };
    if (this.#runs.at(-1)?.contig !== contig)
      this.#runs.push({ contig, line, first: position, last: position, extent: undefined, rows: [] });
    const run = this.#runs.at(-1)!;
    if (position < run.last) throw positionOutOfOrder(contig, position, run.last);
    run.last = position;
    const row = run.rows.at(-1);
    if (row?.blockEnd !== undefined) row.blockEnd = Math.min(row.blockEnd, position - 1);
    return run;
  }

  #rowFor({ position, maskedCalls }: Site, { rows }: Run, alone: boolean): Row {
    if (alone || rows.length === 0 || position > this.#rowEnd) {
      rows.push({ position, used: 0, varying: 0, maskedCalls, unpolarised: 0, unphased: 0, notDiploid: 0 });
      this.#rowEnd = alone ? -1 : segmentEnd(this.#setup.design.grid, position);
    }
    return rows.at(-1)!;
  }

  /** Those of the last row. */
  #sumsOf(row: Row): Float64Array {
    if (row.sumsAt !== undefined) return this.#rowSums;
    row.sumsAt = this.#length;
    this.#length += this.#width;
    if (this.#length > this.#sums.length) {
      const larger = new Float64Array(2 * this.#length);
      larger.set(this.#sums);
      this.#sums = larger;
    }
    return (this.#rowSums = this.#sums.subarray(row.sumsAt, this.#length));
  }

  #addBlock(site: Site, run: Run, blockEnd: number): void {
    const row = Object.assign(this.#rowFor(site, run, true), { blockEnd, used: 1 });
    this.#terms.read(site);
    this.#terms.addComparisons(site, this.#sumsOf(row));
  }

  #addSite(site: Site, row: Row): void {
    const { callable, ancestral } = this.#setup.design;
    const terms = this.#terms;
    const varies = terms.read(site);
    row.used++;
    if (callable) terms.addComparisons(site, this.#sumsOf(row));
    else if (!site.singleBases) this.#sumsOf(row)[SHORTENING]! += site.lengths[0]! - 1;
    if (!varies) return;
    row.varying++;
    const ancestor = ancestral === 'ref' ? 0 : ancestral === 'aa' ? declaredAncestor(site) : -1;
    if (ancestral === 'outgroup') row.pending = baseCountsOf(site, terms.counts);
    else if (ancestral && ancestor < 0) row.unpolarised++;
    terms.addVariant(site, ancestor, this.#sumsOf(row), row);
  }
}
