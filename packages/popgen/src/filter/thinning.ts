/** Keeps a site if it lies far enough from the last one kept. */
export class Thinning {
  removed = 0;
  /** Whether a site came before the last one kept, so that close sites may have got through. */
  sawDisorder = false;
  readonly #distance: number;
  #contig: string | undefined;
  #position = 0;

  constructor(distance: number) {
    this.#distance = distance;
  }

  keeps(contig: string, position: number): boolean {
    if (contig === this.#contig) {
      this.sawDisorder ||= position < this.#position;
      if (Math.abs(position - this.#position) < this.#distance) {
        this.removed++;
        return false;
      }
    }
    [this.#contig, this.#position] = [contig, position];
    return true;
  }
}
