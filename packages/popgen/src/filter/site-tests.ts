import type { RegionSet } from '@egps/formats';
import { COLUMN, firstWithin, TALLY } from '@egps/formats/internal/worker';
import type { Site } from '@egps/formats/internal/worker';
import { alleleSlots, calledAlleles, equilibriumP, minorFrequency, rarestCount } from './call-counts.ts';
import type { Plan, TestKey } from './plan.ts';
import { isIndel, isSnp, longestAllele, realAlleles, structuralTypes } from './variant-type.ts';

type Test = (site: Site) => boolean;

function not(test: Test): Test {
  return (site) => !test(site);
}

function onContigs(names: readonly string[]): Test {
  const contigs = new Set(names);
  return ({ contig }) => contigs.has(contig);
}

function atPositions(regions: RegionSet): Test {
  return ({ contig, position }) => firstWithin(regions.get(contig) ?? [], position, position) !== undefined;
}

/** As in vcftools, a record reaches as far as its longest allele. */
function overlapping(regions: RegionSet): Test {
  return (site) =>
    firstWithin(regions.get(site.contig) ?? [], site.position, site.position + longestAllele(site) - 1) !==
    undefined;
}

/** For ID and FILTER, which are lists. */
function naming(column: number, names: Iterable<string>): Test {
  const wanted = new Set(names);
  return (site) => {
    const text = site.text(column);
    return wanted.has(text) || (text.includes(';') && text.split(';').some((name) => wanted.has(name)));
  };
}

function withInfo(keys: readonly string[]): Test {
  return (site) => keys.some((key) => site.info(key) !== undefined);
}

function ofStructuralType(names: readonly string[]): Test {
  const wanted = names.map((name) => name.toUpperCase().replace(/^<|>$/g, ''));
  return (site) =>
    structuralTypes(site).some((type) =>
      wanted.some((name) => name === 'ALL' || `${type}:`.startsWith(`${name}:`)),
    );
}

/** How to make each test, from a plan that uses it and the number of kept samples. */
const MAKERS: Record<TestKey, (plan: Plan, samples: number) => Test> = {
  chr({ chr, overlap }) {
    if (!overlap) return onContigs(chr!);
    const { contig, start, end } = overlap;
    return (site) =>
      site.contig === contig &&
      site.position <= end &&
      (start <= Math.max(1, site.position) || start <= site.end);
  },
  notChr: ({ notChr }) => not(onContigs(notChr!)),
  span:
    ({ span }) =>
    ({ position }) =>
      position >= span![0] && position <= span![1],
  positions: ({ positions }) => atPositions(positions!),
  excludePositions: ({ excludePositions }) => not(atPositions(excludePositions!)),
  bed: ({ bed }) => overlapping(bed!),
  excludeBed: ({ excludeBed }) => not(overlapping(excludeBed!)),

  snps: ({ snps }) => naming(COLUMN.id, snps!),
  snp: ({ snp }) => naming(COLUMN.id, snp!),
  exclude: ({ exclude }) => not(naming(COLUMN.id, exclude!)),
  keepOnlySnps: () => isSnp,
  removeSnps: () => not(isSnp),
  keepOnlyIndels: () => isIndel,
  removeIndels: () => not(isIndel),
  keepSv: ({ keepSv }) => ofStructuralType(keepSv!),
  removeSv: ({ removeSv }) => not(ofStructuralType(removeSv!)),
  minAlleles:
    ({ minAlleles }) =>
    (site) =>
      realAlleles(site) >= minAlleles!,
  maxAlleles:
    ({ maxAlleles }) =>
    (site) =>
      realAlleles(site) <= maxAlleles!,
  minQ:
    ({ minQ }) =>
    (site) =>
      Number(site.text(COLUMN.qual).replace(/^\+?inf(inity)?$/i, 'Infinity') || NaN) >= minQ!,
  removeFilteredAll: () => (site) => ['PASS', '.', ''].includes(site.text(COLUMN.filter)),
  keepFiltered: ({ keepFiltered }) => naming(COLUMN.filter, keepFiltered!),
  removeFiltered: ({ removeFiltered }) => not(naming(COLUMN.filter, removeFiltered!)),
  keepINFO: ({ keepINFO }) => withInfo(keepINFO!),
  removeINFO: ({ removeINFO }) => not(withInfo(removeINFO!)),

  minMeanDP:
    ({ minMeanDP }, samples) =>
    (site) =>
      site.totalDepth / samples >= minMeanDP!,
  maxMeanDP:
    ({ maxMeanDP }, samples) =>
    (site) =>
      site.totalDepth / samples <= maxMeanDP!,
  phased: () => (site) => !site.counted || site.total(site.tallies, TALLY.unphased) === 0,
  maxMissing:
    ({ maxMissing }, samples) =>
    (site) =>
      calledAlleles(site) / alleleSlots(site, samples) >= maxMissing!,
  maxMissingCount:
    ({ maxMissingCount }, samples) =>
    (site) =>
      alleleSlots(site, samples) - calledAlleles(site) <= maxMissingCount!,
  // As in vcftools, a site with no calls passes the first and fails the second.
  maf:
    ({ maf }) =>
    (site) =>
      !(minorFrequency(site) < maf!),
  maxMaf:
    ({ maxMaf }) =>
    (site) =>
      minorFrequency(site) <= maxMaf!,
  mac:
    ({ mac }) =>
    (site) =>
      rarestCount(site) >= mac!,
  maxMac:
    ({ maxMac }) =>
    (site) =>
      rarestCount(site) <= maxMac!,
  hwe:
    ({ hwe }) =>
    (site) =>
      hwe === 0 || equilibriumP(site) >= hwe!,
};

/** What became of the records of a stretch. */
export interface Verdicts {
  records: number;
  /** For each of the plan's tests, the records that failed it and no earlier one. */
  removed: number[];
  maskedCalls: number;
  /** Whether a call of 0/0 with DP=0 was seen. */
  emptyReference: boolean;
}

/** Applies a plan's tests, and keeps count. */
export class Sieve {
  readonly #tests: Test[];
  #verdicts: Verdicts;

  constructor(plan: Plan, samples: number) {
    this.#tests = plan.tests.map((key) => MAKERS[key](plan, samples));
    this.#verdicts = this.#blank();
  }

  /** `waived` says for each test whether to pass over it. */
  passes(site: Site, waived?: readonly boolean[]): boolean {
    const verdicts = this.#verdicts;
    verdicts.records++;
    for (let at = 0; at < this.#tests.length; at++) {
      if (waived?.[at] || this.#tests[at]!(site)) continue;
      verdicts.removed[at]!++;
      return false;
    }
    verdicts.maskedCalls += site.maskedCalls;
    verdicts.emptyReference ||= site.hasEmptyReference;
    return true;
  }

  /** The counts since the last call. */
  take(): Verdicts {
    const taken = this.#verdicts;
    this.#verdicts = this.#blank();
    return taken;
  }

  #blank(): Verdicts {
    return { records: 0, removed: this.#tests.map(() => 0), maskedCalls: 0, emptyReference: false };
  }
}
