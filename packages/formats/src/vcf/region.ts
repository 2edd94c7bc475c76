import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { listed, messageOf, quoted } from '@egps/runtime/internal';
import { TabixIndexedFile } from '@gmod/tabix';
import { concatenate, discard, peek } from '../bytes.ts';
import { openDecompressed } from '../compression/decompress.ts';
import type { Region } from '../region.ts';
import type { ByteSource } from '../source/byte-source.ts';

type Filehandle = NonNullable<ConstructorParameters<typeof TabixIndexedFile>[0]['filehandle']>;

function filehandle(source: ByteSource, { signal }: Task): Filehandle {
  const handle = {
    async read(length: number, position: number): Promise<Uint8Array> {
      if (source.read) return source.read(position, length, signal);
      throw new InputError('a region cannot be read from a pipe', { file: source.name });
    },
    async readFile(): Promise<Uint8Array> {
      const pieces: Uint8Array[] = [];
      for await (const piece of source.stream({ signal })) pieces.push(piece);
      return concatenate(pieces);
    },
    stat: async () => ({ size: await source.size() }),
    close: () => Promise.resolve(),
  };
  return handle as Filehandle;
}

async function indexKind(index: ByteSource, task: Task): Promise<'tbiFilehandle' | 'csiFilehandle'> {
  const { head, chunks } = await peek((await openDecompressed(index, { ...task, preview: true })).chunks, 3);
  await discard(chunks);
  const magic = String.fromCharCode(...head);
  if (magic === 'TBI') return 'tbiFilehandle';
  if (magic === 'CSI') return 'csiFilehandle';
  throw new InputError('it is not a .tbi or .csi index', { file: index.name });
}

/** The lines of the records that overlap a region, found through the `.tbi` or `.csi` of a bgzipped VCF. */
export async function readVcfRegion(
  vcf: ByteSource,
  index: ByteSource,
  { contig, start, end }: Region,
  task: Task = {},
): Promise<string[]> {
  const kind = await indexKind(index, task);
  const tabix = new TabixIndexedFile({ filehandle: filehandle(vcf, task), [kind]: filehandle(index, task) });
  const lines: string[] = [];
  try {
    const contigs = await tabix.getReferenceSequenceNames();
    if (!contigs.includes(contig)) {
      const remedy = `It has ${listed(contigs)}`;
      throw new InputError(`the index has no contig ${quoted(contig)}`, { file: index.name, remedy });
    }
    await tabix.getLines(contig, start - 1, end, {
      signal: task.signal,
      lineCallback: (line) => lines.push(line),
    });
  } catch (error) {
    task.signal?.throwIfAborted();
    if (error instanceof InputError) throw error;
    throw new InputError(`it cannot be read through ${index.name} (${messageOf(error)})`, {
      file: vcf.name,
      remedy: 'Make the index anew',
    });
  }
  return lines;
}
