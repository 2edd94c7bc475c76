import type { Alignment, Intervals, Region, Transcript } from '@egps/formats';
import { contigKey, formatRegion, intersect, toIntervals } from '@egps/formats/internal';
import { fourfoldColumns } from '@egps/phylo/internal';
import { InputError, UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, grouped, listed, quoted, resolveOptions } from '@egps/runtime/internal';
import { ABSENT, isKnown } from './blocks.ts';
import type { Block } from './blocks.ts';
import { codingFlags, countStops, likeliestPhase, MITOCHONDRIAL_STOPS, STANDARD_STOPS } from './coding.ts';
import type { CodingFlag } from './coding.ts';
import { lengthOf } from './intervals.ts';
import { CHOICE_OPTIONS } from './options.ts';
import { chooseTranscript, intervalsOf, transcriptNamed } from './parts.ts';
import type { GenePart } from './parts.ts';
import { project, spell } from './projection.ts';
import type { Projection } from './projection.ts';
import { regionIn } from './query.ts';
import type { FoundBlocks, GenomeSource } from './source.ts';
import { speciesKey } from './species.ts';

export interface GeneChoice {
  /** Default: `gene`. */
  part?: GenePart | undefined;
  /** Its ID or name. Default: the canonical one. */
  transcript?: string | undefined;
  /** The species to keep beside the query species. Default: all. */
  keep?: readonly string[] | undefined;
  /** The percentage of the aligned sites that a species must have. */
  minCoverage?: number | undefined;
}

/** A gene, or a region, which has no `id` and no `transcript`. */
export interface GeneLocus extends Region {
  name: string;
  id?: string | undefined;
  strand: '+' | '-';
  assembly?: string | undefined;
  transcript?: Transcript | undefined;
}

export interface GeneAlignment {
  locus: GeneLocus;
  part: GenePart;
  /** From 5′ to 3′, with the query species first. Missing data are N. */
  alignment: Alignment;
  /** For each of its rows, the stretches of the query's contig where that species has aligned bases. */
  coverage: Intervals[];
  flags: CodingFlag[];
  /** All that there are to choose from. */
  transcripts: string[];
  species: string[];
  notes: string[];
}

interface Target extends Pick<GeneAlignment, 'locus' | 'transcripts' | 'notes'> {
  intervals: Intervals;
  species?: string | undefined;
}

export async function locate(
  source: GenomeSource,
  query: string,
  { part = 'gene', transcript: named }: GeneChoice,
  task: Task,
): Promise<Target> {
  if (query.trim() === '') throw new UsageError('Give a gene or a region.');
  const region = regionIn(query);
  if (region) {
    if (part !== 'gene' || named)
      throw new UsageError('A region has no transcripts or parts. Name a gene, or take the whole.');
    return {
      locus: { name: formatRegion(region), ...region },
      intervals: [region.start, region.end],
      transcripts: [],
      notes: [],
    };
  }
  const { gene, species, assembly } = await source.findGene(query.trim(), task);
  const { transcripts, ...place } = gene;
  const isOfGene = [gene.name, gene.id].some((name) => name.toLowerCase() === query.trim().toLowerCase());
  const wanted = named || (isOfGene ? undefined : transcriptNamed(gene, query)?.id);
  const transcript = chooseTranscript(gene, wanted);
  const why = transcript.canonical
    ? ', the canonical one'
    : wanted || transcripts.length === 1
      ? ''
      : ', the longest, as none is marked canonical';
  return {
    locus: { ...place, assembly, transcript },
    intervals: intervalsOf(part, gene, transcript),
    species,
    transcripts: transcripts.map(({ id }) => id),
    notes: [`${gene.name} is at ${formatRegion(gene)} (${gene.strand}). Transcript: ${transcript.id}${why}.`],
  };
}

function coveredBy(blocks: readonly Block[]): Intervals {
  return toIntervals(
    blocks.map(({ start }) => start),
    blocks.map(({ end }) => end),
  );
}

/** The query species, and then those wanted, in the order given. */
function candidatesOf(
  { species, blocks, known }: FoundBlocks,
  keep: readonly string[] | undefined,
): string[] {
  const kept = keep?.map((given) => {
    const name = known.find((each) => speciesKey(each) === speciesKey(given));
    if (name) return name;
    throw new InputError(`the alignment has no species ${quoted(given)}`, {
      remedy: `It has ${listed(known, 20)}`,
    });
  });
  return [...new Set([species, ...(kept ?? blocks.flatMap(({ rows }) => [...rows.keys()]))])];
}

function coverageOf({ positions }: Projection, letters: Uint8Array): Intervals {
  const [starts, ends] = [[] as number[], [] as number[]];
  for (let site = 0; site < letters.length; site++) {
    if (!isKnown(letters[site]!)) continue;
    const first = positions[site]!;
    while (isKnown(letters[site + 1] ?? ABSENT) && Math.abs(positions[site + 1]! - positions[site]!) === 1)
      site++;
    starts.push(Math.min(first, positions[site]!));
    ends.push(Math.max(first, positions[site]!));
  }
  return toIntervals(starts, ends);
}

function flagWarnings(flags: readonly CodingFlag[]): string[] {
  return (['frameshift', 'stop'] as const).flatMap((type) => {
    const names = [...new Set(flags.filter((flag) => flag.type === type).map(({ species }) => species))];
    const places = names.slice(0, 8).map((name) => {
      const [first, ...more] = flags.filter((flag) => flag.type === type && flag.species === name);
      return `${name} (codon ${grouped(first!.codon)}${more.length > 0 ? ` and ${more.length} more` : ''})`;
    });
    const rest = names.length > places.length ? ` and ${names.length - places.length} more species` : '';
    return names.length > 0
      ? [`${type === 'stop' ? 'Early stops' : 'Frame shifts'} in ${places.join(', ')}${rest}.`]
      : [];
  });
}

/** The whole codons of a transcript, without what other species insert, and what breaks their frame. */
async function readCodons(
  blocks: readonly Block[],
  names: string[],
  { transcript, strand, contig }: GeneLocus,
  task: Task,
): Promise<{ codons: Alignment; flags: CodingFlag[] }> {
  const projection = await project(blocks, names, transcript!.coding, strand, task);
  const [reference, stops] = [
    projection.rows[0]!,
    contigKey(contig) === 'm' ? MITOCHONDRIAL_STOPS : STANDARD_STOPS,
  ];
  const phase = transcript!.phase ?? likeliestPhase(reference, stops);
  const columns = Math.max(0, 3 * Math.floor((reference.length - phase) / 3));
  const [own, flags] = [countStops(reference, phase, stops), codingFlags(projection, names, phase, stops)];
  if (columns < reference.length)
    task.onWarning?.(
      `The coding sequence is incomplete. Its whole codons leave out ${counted(reference.length - columns, 'base')}.`,
    );
  if (own > 0)
    task.onWarning?.(
      `The coding sequence of ${names[0]} itself has ${counted(own, 'early stop')}. Check that the annotation and the alignment are of one assembly.`,
    );
  for (const warning of flagWarnings(flags)) task.onWarning?.(warning);
  const sequences = spell(projection, false).map((letters) => letters.slice(phase, phase + columns));
  return { codons: { names, sequences, columns, alphabet: 'nucleotide' }, flags };
}

/** The alignment of a gene, of one part of it, or of a region such as `chr1:100-200`. */
export async function alignGene(
  source: GenomeSource,
  query: string,
  choice: GeneChoice = {},
  task: Task = {},
): Promise<GeneAlignment> {
  const settings = resolveOptions(CHOICE_OPTIONS, choice) as GeneChoice;
  const { part = 'gene', keep, minCoverage = 0 } = settings;
  const { locus, intervals, species, transcripts, notes } = await locate(source, query, settings, task);
  const found = await source.findBlocks({ contig: locus.contig, intervals, species, keep }, task);
  const blocks = found.blocks.filter(({ start, end }) => intersect(intervals, [start, end]).length > 0);
  const covered = intersect(intervals, coveredBy(blocks));
  const what = part === 'gene' ? locus.name : `that part of ${locus.name}`;
  if (covered.length === 0) throw new InputError(`there is no alignment of ${what} in ${source.label}`);

  const candidates = candidatesOf({ ...found, blocks }, keep);
  const all = await project(blocks, candidates, covered, locus.strand, task);
  const coverages = all.rows.map((letters) => coverageOf(all, letters));
  const least = Math.max(1, (minCoverage * lengthOf(covered)) / 100);
  const rows = [...candidates.keys()].filter((row) => row === 0 || lengthOf(coverages[row]!) >= least);
  const names = rows.map((row) => candidates[row]!);
  const [dropped, missing] = [
    candidates.filter((name) => !names.includes(name)),
    lengthOf(intervals) - lengthOf(covered),
  ];
  if (dropped.length > 0)
    task.onWarning?.(
      `Left out, with ${minCoverage > 0 ? `under ${minCoverage}% of the sites` : 'no base here'}: ${listed(dropped, 10)}.`,
    );
  if (names.length < 2) throw new InputError(`no other species is aligned to ${what} in ${source.label}`);
  const isCoding = part === 'cds' || part === 'fourfold';
  if (missing > 0)
    task.onWarning?.(
      `No alignment covers ${grouped(missing)} of the ${counted(lengthOf(intervals), 'base')}. They are ${part === 'cds' ? 'N' : 'left out'}.`,
    );
  const repeated = names.filter((name) => blocks.some((block) => block.repeated.includes(name)));
  if (repeated.length > 0)
    task.onWarning?.(
      `Of several copies in a block, the one most like ${found.species} is used for ${listed(repeated)}.`,
    );

  const coding =
    part !== 'introns' && locus.transcript?.coding.length
      ? await readCodons(blocks, names, locus, task)
      : undefined;
  let sequences = isCoding
    ? coding!.codons.sequences
    : spell(dropped.length > 0 ? await project(blocks, names, covered, locus.strand, task) : all, true);
  if (part === 'fourfold') {
    const sites = fourfoldColumns(coding!.codons);
    sequences = sequences.map((letters) => Uint8Array.from(sites, (site) => letters[site]!));
  }
  const columns = sequences[0]!.length;
  if (columns === 0)
    throw new InputError(
      `${locus.name} has no ${part === 'cds' ? 'whole codon' : 'site that is fourfold degenerate in all the species'}`,
      {
        remedy: 'Keep fewer species, or choose another part',
      },
    );
  return {
    locus: { ...locus, assembly: locus.assembly ?? found.assembly ?? found.species },
    part,
    alignment: { names, sequences, columns, alphabet: 'nucleotide' },
    coverage: rows.map((row) => coverages[row]!),
    flags: coding?.flags ?? [],
    transcripts,
    species: [...new Set([...candidatesOf({ ...found, blocks }, undefined), ...candidates])],
    notes: [...notes, `${names.length} species and ${counted(columns, 'column')}, from ${source.label}.`],
  };
}
