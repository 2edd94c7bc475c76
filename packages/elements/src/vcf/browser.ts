import { indexVcf, memorySource, withIndex } from '@egps/formats';
import type { BuiltIndex, ByteSource } from '@egps/formats';
import { decode, findIndex, openVcf, seekableSize, VcfPager, wholeLines } from '@egps/formats/internal';
import type { OpenVcf, Page } from '@egps/formats/internal';
import { viewVcf } from '@egps/popgen';
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';

/** The rows on show, and the way to their neighbours. */
export interface Sheet {
  lines: string[];
  /** Where it lies in the file; undefined for a region. */
  percent: number | undefined;
  /** In a region, how many of its records come before. */
  skipped: number;
  previous: ((task: Task) => Promise<Sheet>) | undefined;
  next: ((task: Task) => Promise<Sheet>) | undefined;
}

/** Finds the rows of one VCF by percentage or by region. */
export class VcfBrowser {
  readonly vcf: OpenVcf;
  readonly #pager: VcfPager;
  #built: BuiltIndex | undefined;
  /** The source with whatever index it has or could be given. */
  #indexed: ByteSource | undefined;

  private constructor(vcf: OpenVcf, pager: VcfPager) {
    [this.vcf, this.#pager] = [vcf, pager];
  }

  static async open(source: ByteSource, task: Task): Promise<VcfBrowser> {
    const vcf = await openVcf(source, task);
    return new VcfBrowser(vcf, await VcfPager.open(vcf, task));
  }

  get hasSize(): boolean {
    return this.#pager.hasSize;
  }

  async buildIndex(task: Task): Promise<BuiltIndex> {
    return (this.#built ??= await indexVcf(this.vcf.source, {}, task));
  }

  async atPercent(percent: number, rows: number, task: Task): Promise<Sheet> {
    return this.#sheetOf(await this.#pager.at(percent / 100, rows, task), rows);
  }

  async inRegion(region: string, rows: number, skipped: number, task: Task): Promise<Sheet> {
    const { bytes } = await viewVcf(await this.#withIndex(task), { region }, task);
    const lines: string[] = [];
    let seen = 0;
    for await (const text of wholeLines(bytes, { file: this.vcf.source.name })) {
      for (const line of decode(text).split(/\r*\n/).slice(0, -1))
        if (seen++ >= skipped && lines.length <= rows) lines.push(line);
      if (lines.length > rows) break;
    }
    const shifted = (by: number) => (own: Task) =>
      this.inRegion(region, rows, Math.max(0, skipped + by), own);
    return {
      lines: lines.slice(0, rows),
      percent: undefined,
      skipped,
      previous: skipped > 0 ? shifted(-rows) : undefined,
      next: lines.length > rows ? shifted(rows) : undefined,
    };
  }

  #sheetOf({ lines, fraction, isFirst, next }: Page, rows: number): Sheet {
    return {
      lines: lines.map(({ bytes }) => decode(bytes).replace(/\r+$/, '')),
      percent: next || isFirst ? 100 * fraction : 100,
      skipped: 0,
      previous: isFirst
        ? undefined
        : async (task) => this.#sheetOf(await this.#pager.before(lines[0], rows, task), rows),
      next: next && (async (task) => this.#sheetOf(await this.#pager.from(next.place, rows, task), rows)),
    };
  }

  /** A bgzipped file with no sound index gets one. Any other is read through for each region. */
  async #withIndex(task: Task): Promise<ByteSource> {
    const { source, inBlocks } = this.vcf;
    if (this.#indexed) return this.#indexed;
    if (!inBlocks || (await seekableSize(source, task)) === undefined || (await findIndex(this.vcf, task)))
      return (this.#indexed = source);
    try {
      return (this.#indexed = withIndex(source, memorySource((await this.buildIndex(task)).bytes)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      task.onWarning?.(`No index could be built, so the whole file is searched. ${error.message}`);
      return (this.#indexed = source);
    }
  }
}
