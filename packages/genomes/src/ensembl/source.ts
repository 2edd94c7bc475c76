import type { Intervals } from '@egps/formats';
import { withoutVersion } from '@egps/formats/internal';
import { InputError, UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { listed, quoted, resolveOptions } from '@egps/runtime/internal';
import { namesOf } from '../assemblies.ts';
import type { Block } from '../blocks.ts';
import { ensemblContig } from '../browser-links.ts';
import { lengthOf } from '../intervals.ts';
import { ENSEMBL_OPTIONS } from '../options.ts';
import type { BlockQuery, FoundBlocks, FoundGene, GenomeSource } from '../source.ts';
import { speciesKey } from '../species.ts';
import { DEFAULT_SERVER, EnsemblClient, Refusal } from './client.ts';
import { blocksIn, fieldsOf, geneIn, listIn, textIn } from './replies.ts';

export interface EnsemblOptions {
  /** The query species. Default: `homo_sapiens`. */
  species?: string | undefined;
  /** That of a region's positions, such as `hg19` or `mm39`. It sets the defaults of `species` and `server`. */
  assembly?: string | undefined;
  /** Default: `mammals`. */
  speciesSet?: string | undefined;
  /** Such as `epo_extended`. Default: the one that has the species set. */
  alignmentMethod?: string | undefined;
  /** Default: `https://rest.ensembl.org`. */
  server?: string | undefined;
  /** In seconds, for each request. Default: 60. */
  timeout?: number | undefined;
}

type Piece = [start: number, end: number];
type Parameter = [name: string, value: string];

const LONGEST_PIECE = 100_000;
const SHORTEST_PIECE = 100;
/** Exons that are closer come in one request. */
const BRIDGED = 5000;
const LONGEST_REGION = 10e6;
const METHODS_OF_SETS = new Map([
  ['amniotes', 'pecan'],
  ['pig_breeds', 'epo_extended'],
]);

const says = (error: unknown, words: RegExp): boolean => error instanceof Refusal && words.test(error.reason);

/** Pieces share a base, so that an insertion between two of them is inside one. */
function piecesOf(intervals: Intervals, longest: number): Piece[] {
  const spans: Piece[] = [];
  for (let at = 0; at < intervals.length; at += 2) {
    const last = spans.at(-1);
    if (last && intervals[at]! - last[1] <= BRIDGED) last[1] = intervals[at + 1]!;
    else spans.push([intervals[at]!, intervals[at + 1]!]);
  }
  return spans.flatMap(([start, end]) =>
    Array.from({ length: Math.max(1, Math.ceil((end - start) / (longest - 1))) }, (_, at): Piece => {
      const from = start + at * (longest - 1);
      return [from, Math.min(end, from + longest - 1)];
    }),
  );
}

export class Ensembl implements GenomeSource {
  readonly label: string;
  readonly #client: EnsemblClient;
  readonly #species: string;
  readonly #set: string;
  readonly #method: string;

  constructor(client: EnsemblClient, { species, speciesSet = 'mammals', alignmentMethod }: EnsemblOptions) {
    [this.#client, this.#species, this.#set] = [client, speciesKey(species || 'homo_sapiens'), speciesSet];
    this.#method = (alignmentMethod ?? METHODS_OF_SETS.get(speciesSet) ?? 'epo').toUpperCase();
    this.label = `the ${this.#method} alignment${this.#isPairwise ? '' : ` of ${speciesSet}`} at ${new URL(client.server).host}`;
  }

  async findGene(name: string, task: Task): Promise<FoundGene> {
    task.onProgress?.({ stage: `Looking up ${name}`, fraction: undefined });
    const lookUp = async (...path: string[]): Promise<Record<string, unknown>> =>
      fieldsOf(await this.#client.get(['lookup', ...path], [['expand', '1']], task));
    const unknown = new InputError(`it knows no gene ${quoted(name)} of ${this.#species}`, {
      file: this.#client.server,
      remedy: 'Check the spelling and the query species, or give an Ensembl ID or a region',
    });
    // In an address, dots alone would be a step of the path.
    if (/^\.+$/.test(name)) throw unknown;
    try {
      const isId = /^ENS[A-Z]*[GTP]\d+(\.\d+)?$/i.test(name);
      let found = await (isId
        ? lookUp('id', withoutVersion(name).toUpperCase())
        : lookUp('symbol', this.#species, name));
      for (const type of ['Translation', 'Transcript'])
        if (found['object_type'] === type) found = await lookUp('id', textIn(found['Parent']) ?? '');
      return geneIn(found);
    } catch (error) {
      throw says(error, /No valid lookup found|ID .* not found/i) ? unknown : error;
    }
  }

  async findBlocks(
    { contig: given, intervals, keep, species = this.#species }: BlockQuery,
    task: Task,
  ): Promise<FoundBlocks> {
    if (lengthOf(intervals) > LONGEST_REGION)
      throw new UsageError('Ensembl gives at most 10 Mb. Take a shorter region, or use MAF files.');
    const [contig, blocks] = [ensemblContig(given), [] as Block[]];
    const others = keep?.map(speciesKey).filter((name) => name !== species);
    const queue = this.#selections(species, others).flatMap((selection) =>
      piecesOf(intervals, LONGEST_PIECE).map((piece) => ({ selection, piece })),
    );
    for (let at = 0; at < queue.length; at++) {
      const { selection, piece } = queue[at]!;
      const size = lengthOf(piece);
      task.onProgress?.({ stage: 'Fetching the alignment', fraction: at / queue.length });
      try {
        const parameters: Parameter[] = [
          ['method', this.#method],
          ...selection,
          ['aligned', '1'],
          ['compact', '1'],
        ];
        const reply = await this.#client.get(
          ['alignment', 'region', species, `${contig}:${piece.join('-')}:1`],
          parameters,
          task,
        );
        for (const block of blocksIn(reply, species, contig, piece)) blocks.push(block);
      } catch (error) {
        if (says(error, /maximum allowed length/i) && size > SHORTEST_PIECE)
          queue.splice(
            at + 1,
            0,
            ...piecesOf(piece, Math.ceil(size / 2) + 1).map((half) => ({ selection, piece: half })),
          );
        else if (says(error, /No method_link_spec\w+_set found/i)) throw await this.#noSuchSet(task);
        else if (!says(error, /no alignment available/i)) throw error;
      }
    }
    // A species that is asked for may just have nothing here.
    const known = new Set([...blocks.flatMap(({ rows }) => [...rows.keys()]), species, ...(others ?? [])]);
    const [first] = known;
    const assembly = /\bgrch37\./.test(this.#client.server) ? 'GRCh37' : undefined;
    return { species: first!, assembly, blocks, known: [...known], isWhole: !keep };
  }

  get #isPairwise(): boolean {
    return this.#method.endsWith('_NET');
  }

  /** The parameters that choose the species, for each series of requests. */
  #selections(species: string, others: readonly string[] | undefined): Parameter[][] {
    if (!this.#isPairwise) {
      const shown = others ? [species, ...others] : [];
      return [
        [['species_set_group', this.#set], ...shown.map((name): Parameter => ['display_species_set', name])],
      ];
    }
    if (!others?.length)
      throw new UsageError(`${this.#method} aligns pairs, so name the species to keep (--keep).`);
    return others.map((other) => [species, other].map((name) => ['species_set', name]));
  }

  async #noSuchSet(task: Task): Promise<InputError> {
    const context = { file: this.#client.server };
    if (this.#isPairwise)
      return new InputError(`it has no ${this.#method} alignment of one of these pairs of species`, context);
    const sets = await this.#client
      .get(['info', 'compara', 'species_sets', this.#method], [], task)
      .then((reply) => listIn(reply, 'species sets').flatMap((set) => textIn(set['species_set_group']) || []))
      .catch(() => []);
    task.signal?.throwIfAborted();
    return new InputError(`it has no ${this.#method} alignment of ${quoted(this.#set)}`, {
      ...context,
      remedy:
        sets.length > 0
          ? `That method has ${listed(sets, 20)}`
          : 'Choose another species set or alignment method',
    });
  }
}

export function serverOf({ server, assembly = '' }: EnsemblOptions): string {
  return server || (namesOf(assembly).ucsc === 'hg19' ? 'https://grch37.rest.ensembl.org' : DEFAULT_SERVER);
}

/** Ensembl's REST service, or a server that answers like it. Nothing is sent until it is used. */
export function ensemblSource(options: EnsemblOptions = {}): GenomeSource {
  const { assembly } = options;
  const species = options.species || namesOf(assembly || 'hg38').species;
  if (!species)
    throw new UsageError(
      `Ensembl has no assembly ${quoted(assembly!)}, or not by that name. Name the query species for its current one, or use MAF files.`,
    );
  const settings = { ...resolveOptions(ENSEMBL_OPTIONS, options), species, assembly } as EnsemblOptions;
  return new Ensembl(new EnsemblClient(serverOf(settings), settings.timeout ?? 60), settings);
}
