import type { Region, RegionSet } from '@egps/formats';
import {
  ByteWriter,
  COLUMN,
  decode,
  firstWithin,
  IUPAC_CODES,
  RecordReader,
  TALLY,
} from '@egps/formats/internal/worker';
import type { Batch, BatchResult, SampleLayout, Site } from '@egps/formats/internal/worker';
import { serve } from '@egps/runtime/internal/worker';

export interface Setup {
  layout: SampleLayout;
  /** Where each chosen sample stands in the file; −1 if it is not there. */
  columns: Int32Array;
  region: Region | undefined;
  bed: RegionSet | undefined;
}

export interface Letters {
  /** For each site that varies, a letter for each sample. */
  letters: Uint8Array;
  records: number;
  contigs: Set<string>;
}

const CODES = Uint8Array.from(IUPAC_CODES, (letter) => letter.charCodeAt(0));
/** Marks a missing allele. A call with one is unknown, as half of it would pass for a homozygote. */
const MISSING = 16;
const writer = new ByteWriter();
let reader: RecordReader;
let setup: Setup;
let column: Uint8Array;

function isWanted({ contig, position }: Site): boolean {
  const { region, bed } = setup;
  if (region && (contig !== region.contig || position < region.start || position > region.end)) return false;
  return !bed || firstWithin(bed.get(contig) ?? [], position, position) !== undefined;
}

/** Calls with more than two alleles are read from the text. */
function readLongCalls(site: Site, baseOf: (allele: number) => number): void {
  const [format = '', ...calls] = decode(site.bytes).trimEnd().split('\t').slice(COLUMN.format);
  const key = format.split(':').indexOf('GT');
  setup.columns.forEach((sample, at) => {
    const alleles = calls[sample]?.split(':')[key]?.match(/\d+|\./g) ?? ['.'];
    column[at] = CODES[alleles.reduce((set, allele) => set | baseOf(Number(allele)), 0)] ?? CODES[0]!;
  });
}

function addSite(site: Site): void {
  let observed = 0;
  for (let allele = 0; allele < site.alleles; allele++) if (site.total(site.counts, allele) > 0) observed++;
  if (observed < 2) return;
  const baseOf = (allele: number): number =>
    [1, 2, 4, 8]['ACGT'.indexOf(String.fromCharCode(site.kinds[allele] ?? 0))] ?? MISSING;
  if (site.total(site.tallies, TALLY.unlettered) > 0) readLongCalls(site, baseOf);
  else {
    const setOf = new Uint8Array(58).fill(MISSING, 1);
    for (let allele = 0; allele < Math.min(10, site.alleles); allele++) setOf[48 + allele] = baseOf(allele);
    const [{ letters }, { columns }] = [site, setup];
    for (let at = 0; at < columns.length; at++) {
      const sample = columns[at]!;
      const set = sample < 0 ? MISSING : setOf[letters[2 * sample]!]! | setOf[letters[2 * sample + 1]!]!;
      column[at] = CODES[set < MISSING ? set : 0]!;
    }
  }
  writer.append(column);
}

const jobs = {
  prepare(given: Setup): void {
    setup = given;
    reader = new RecordReader(setup.layout);
    column = new Uint8Array(setup.columns.length);
  },

  spell(batch: Batch): BatchResult<Letters> {
    const contigs = new Set<string>();
    let records = 0;
    const lines = reader.read(batch, (site) => {
      contigs.add(site.contig);
      if (!isWanted(site)) return;
      records++;
      if (site.counted) addSite(site);
    });
    return { ...lines, value: { letters: writer.take(), records, contigs } };
  },
};

export type VcfJobs = typeof jobs;
serve(jobs);
