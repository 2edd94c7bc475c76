import { parseRegion, readBed, readSampleList } from '@egps/formats';
import type { Alignment, ByteSource, Region, RegionSet } from '@egps/formats';
import {
  ByteWriter,
  contigRemedy,
  findIndex,
  joinChunks,
  mapRecords,
  openVcf,
  READS,
} from '@egps/formats/internal';
import type { Batch, OpenVcf, Range } from '@egps/formats/internal';
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { createCheckpoint, listed, quoted, WorkerPool } from '@egps/runtime/internal';
import type { AlignmentStream } from '../distance/measure.ts';
import vcfWorker from '../generated/vcf-worker.ts';
import { PIECE_LETTERS } from '../distance/measure.ts';
import type { VcfJobs } from './vcf.worker.ts';

export interface VcfChoice {
  /** Lists of samples. With none, and no `indv`, all are used. */
  keep?: readonly ByteSource[] | undefined;
  indv?: readonly string[] | undefined;
  region?: Region | string | undefined;
  bed?: ByteSource | undefined;
}

export interface VcfStream extends AlignmentStream {
  /** The records in the chosen regions, of those read so far. */
  tally: { records: number };
}

const TILE = 64;

async function chosenSamples(
  vcfs: readonly OpenVcf[],
  { keep = [], indv = [] }: VcfChoice,
  task: Task,
): Promise<string[]> {
  const all = new Map(
    vcfs.flatMap(({ header }) => header.samples).map((sample) => [sample.normalize(), sample]),
  );
  const given: { sample: string; file?: string; line?: number }[] = indv.map((sample) => ({ sample }));
  for (const list of keep)
    for (const entry of await readSampleList(list, task)) given.push({ ...entry, file: list.name });
  const unknown = given.find(({ sample }) => !all.has(sample.normalize()));
  if (unknown)
    throw new InputError(`the VCF has no sample ${quoted(unknown.sample)}`, {
      ...unknown,
      remedy: `Its samples are ${listed([...all.values()], 3)}`,
    });
  const wanted = new Set(given.map(({ sample }) => all.get(sample.normalize())));
  const samples = [...new Set(vcfs.flatMap(({ header }) => header.samples))].filter(
    (sample) => given.length === 0 || wanted.has(sample),
  );
  if (samples.length < 2)
    throw new InputError('distances need two or more samples', { file: vcfs[0]!.source.name });
  return samples;
}

/** From a site after another to a sequence after another, in tiles that fit the cache. */
async function transposed(
  letters: Uint8Array,
  names: string[],
  checkpoint: () => Promise<void>,
): Promise<Alignment> {
  const columns = letters.length / names.length;
  const sequences = names.map(() => new Uint8Array(columns));
  for (let from = 0; from < columns; from += TILE) {
    for (let row = 0, to = Math.min(columns, from + TILE); row < names.length; row++) {
      const sequence = sequences[row]!;
      for (let column = from; column < to; column++) sequence[column] = letters[column * names.length + row]!;
    }
    await checkpoint();
  }
  return { names, sequences, columns, alphabet: 'nucleotide' };
}

async function rangesIn(
  vcf: OpenVcf,
  wanted: RegionSet | undefined,
  met: Set<string>,
  task: Task,
): Promise<Range[] | undefined> {
  const index = wanted && (await findIndex(vcf, task));
  for (const contig of index?.contigs ?? []) met.add(contig);
  return (
    index && joinChunks([...wanted].flatMap(([contig, intervals]) => index.chunksFor(contig, intervals)))
  );
}

/** The samples as sequences of the single-base sites that vary among them, with heterozygotes as IUPAC codes. */
export async function streamVcf(
  sources: readonly ByteSource[],
  choice: VcfChoice = {},
  task: Task = {},
): Promise<VcfStream> {
  const vcfs: OpenVcf[] = [];
  for (const source of sources) vcfs.push(await openVcf(source, task));
  const names = await chosenSamples(vcfs, choice, task);
  const region =
    typeof choice.region === 'string'
      ? parseRegion(choice.region, (name) => vcfs.some(({ header }) => header.contigs.has(name)))
      : choice.region;
  const bed = choice.bed && (await readBed(choice.bed, task));
  const wanted = region ? new Map([[region.contig, [region.start, region.end]]]) : bed;
  const tally = { records: 0 };

  async function* pieces(): AsyncGenerator<Alignment> {
    const [pool, held, met, checkpoint] = [
      new WorkerPool<VcfJobs>(vcfWorker, task),
      new ByteWriter(),
      new Set<string>(),
      createCheckpoint(task),
    ];
    const spell = (batch: Batch): Promise<ReturnType<VcfJobs['spell']>> =>
      pool.run('spell', batch, { transfer: [batch.bytes.buffer] });
    try {
      for (const vcf of vcfs) {
        const { samples } = vcf.header;
        const places = new Map(samples.map((sample, at) => [sample, at]));
        const columns = Int32Array.from(names, (name) => places.get(name) ?? -1);
        const groupOf = new Int32Array(samples.length).fill(-1);
        for (const column of columns) groupOf[column] = 0;
        pool.prepare('prepare', {
          layout: { samples, groupOf, reads: READS.callsOfSingleBases, inDetail: true },
          columns,
          region,
          bed,
        });
        for await (const { value } of mapRecords(vcf, pool.size, spell, {
          ...task,
          ranges: await rangesIn(vcf, wanted, met, task),
        })) {
          for (const contig of value.contigs) met.add(contig);
          tally.records += value.records;
          held.append(value.letters);
          if (held.length >= PIECE_LETTERS) yield await transposed(held.take(), names, checkpoint);
        }
      }
    } finally {
      pool.close();
    }
    for (const named of [region ? [region.contig] : [], [...(bed?.keys() ?? [])]]) {
      if (named[0] !== undefined && !named.some((contig) => met.has(contig)))
        throw new InputError(`the VCF has no contig ${quoted(named[0])}`, {
          remedy: contigRemedy(named[0], met),
        });
    }
    if (held.length > 0) yield await transposed(held.take(), names, checkpoint);
  }
  return { names, alphabet: 'nucleotide', pieces: pieces(), tally };
}
