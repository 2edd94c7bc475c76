import type { VcfRows, VcfView } from '@egps/figures';
import { cellText, VCF_COLUMNS } from '@egps/figures/internal';

const CELL_PADDING = 22;
const WIDEST = 220;
const MEASURED = { rows: 100, samples: 30, letters: 60 };
/** These grow along a file. The others keep the width of the first rows, so that columns do not jump. */
const WIDENING = ['CHROM', 'POS', 'ID', 'QUAL'];

/** The widths that the columns' text needs, named as in the view. */
export class FittedWidths {
  #widths: Record<string, number> | undefined;
  #lines: readonly string[] | undefined;

  for({ samples, lines }: VcfRows, view: VcfView, font: string): Record<string, number> {
    if (this.#widths && lines === this.#lines) return this.#widths;
    const pen = new OffscreenCanvas(1, 1).getContext('2d')!;
    function widthOf(titles: readonly string[], cells: readonly string[]): number {
      const widest = (texts: readonly string[]): number =>
        Math.max(
          0,
          ...texts.map((text) => pen.measureText(text.slice(0, MEASURED.letters).replace(/\d/g, '0')).width),
        );
      pen.font = `bold ${font}`;
      const title = widest(titles);
      pen.font = font;
      return Math.min(WIDEST, Math.ceil(CELL_PADDING + Math.max(title, widest(cells))));
    }
    const rows = lines
      .slice(0, MEASURED.rows)
      .map((line) => line.split('\t', VCF_COLUMNS.length + MEASURED.samples));
    const needed = Object.fromEntries(
      VCF_COLUMNS.map((name, at) => [
        name,
        widthOf(
          [name],
          rows.map((cells) => cellText(cells, at, { ...view, separators: true })),
        ),
      ]),
    );
    this.#lines = lines;
    this.#widths ??= {
      ...needed,
      samples: widthOf(
        samples.slice(0, MEASURED.samples),
        rows.flatMap((cells) => cells.slice(VCF_COLUMNS.length)),
      ),
    };
    for (const name of WIDENING) this.#widths[name] = Math.max(this.#widths[name]!, needed[name]!);
    return this.#widths;
  }
}
