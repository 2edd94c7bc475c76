import { Kernel } from '@egps/runtime/internal/worker';
import linkageKernel from '../generated/linkage-kernel.ts';
import { cellOf, JOINS_PER_REPORT } from '../tree/joins.ts';
import type { Report } from '../tree/joins.ts';

/** In the kernel's order. */
const LINKAGES = ['single', 'complete', 'average', 'weighted', 'ward'] as const;
export type Linkage = (typeof LINKAGES)[number];

/** Items are the nodes from 0, and each merge makes the next node. No merge is lower than its children. */
export interface Merges {
  left: Int32Array;
  right: Int32Array;
  heights: Float64Array;
}

interface LinkageKernel {
  start(
    distances: number,
    bytesEach: number,
    count: number,
    linkage: number,
    sizes: number,
    nearest: number,
  ): void;
  mergePairs(
    pairs: number,
    pairCount: number,
    kept: number,
    count: number,
    newSizes: number,
    least: number,
  ): void;
  nearestTo(slots: number, count: number, slot: number): number;
  merge(slots: number, count: number, kept: number, gone: number): void;
}

/** A sweep reads memory in order, and the chain does not. Sweeps that each merge this share of the clusters add up to O(n²). */
const WORTH_A_SWEEP = 1 / 200;

/** Agglomerative clustering: fill in `distances`, the lower triangle, with finite values, and then `link`. */
export class Linker {
  readonly distances: Float32Array | Float64Array;
  readonly #kernel: LinkageKernel;
  readonly #merges: Merges;
  /** The clusters that are left, and their slots, which are rows of the triangle. */
  #count: number;
  readonly #slots: Int32Array;
  /** By slot. */
  readonly #nodes: Int32Array;
  readonly #nearest: Int32Array;
  readonly #sizes: Float64Array;
  readonly #newSizes: Float64Array;
  /** For a sweep: its pairs, and room for the least distance of each slot. */
  readonly #pairs: DataView;
  readonly #least: number;

  /** A `kernel` that is given is cleared and used again. */
  constructor(count: number, isSingle: boolean, kernel: Kernel<LinkageKernel> = Linker.kernel()) {
    const [Triangle, cells] = [isSingle ? Float32Array : Float64Array, (count * (count - 1)) / 2];
    kernel.clear();
    const [triangle, slots, nearest, sizes, newSizes, pairs, least] = [
      Triangle.BYTES_PER_ELEMENT * cells,
      ...Array<number>(6).fill(8 * count),
    ].map((bytes) => kernel.reserve(bytes));
    const { buffer } = kernel;
    [this.#kernel, this.#count, this.#least] = [kernel.exports, count, least!];
    this.distances = new Triangle(buffer, triangle, cells);
    this.#nodes = Int32Array.from({ length: count }, (_, slot) => slot);
    [this.#slots, this.#nearest] = [
      new Int32Array(buffer, slots, count),
      new Int32Array(buffer, nearest, count),
    ];
    [this.#sizes, this.#newSizes] = [
      new Float64Array(buffer, sizes, count).fill(1),
      new Float64Array(buffer, newSizes, count),
    ];
    this.#pairs = new DataView(buffer, pairs);
    this.#merges = {
      left: new Int32Array(count - 1),
      right: new Int32Array(count - 1),
      heights: new Float64Array(count - 1),
    };
  }

  static kernel(): Kernel<LinkageKernel> {
    return new Kernel(linkageKernel);
  }

  /** The distances are overwritten. Ward's heights are those of R's `ward.D2`. */
  link(linkage: Linkage, report: Report): Merges {
    const [{ distances }, count] = [this, this.#count];
    const tell = (): void => report(1 - (this.#count / count) ** 2);
    this.#kernel.start(
      distances.byteOffset,
      distances.BYTES_PER_ELEMENT,
      count,
      LINKAGES.indexOf(linkage),
      this.#sizes.byteOffset,
      this.#nearest.byteOffset,
    );
    // The first sweep merges nothing, and only finds the neighbours.
    let lows: number[] = [];
    do {
      this.#sweep(lows);
      tell();
      const nearest = this.#nearest.subarray(0, this.#count);
      lows = [...nearest.keys()].filter((slot) => nearest[slot]! > slot && nearest[nearest[slot]!] === slot);
    } while (lows.length >= Math.max(2, WORTH_A_SWEEP * this.#count));
    this.#followChain(tell);
    return linkage === 'ward'
      ? { ...this.#merges, heights: this.#merges.heights.map(Math.sqrt) }
      : this.#merges;
  }

  /** Merges these slots with their nearest neighbours, whose nearest they are. */
  #sweep(lows: readonly number[]): void {
    const [pairs, nodes, slots, newSizes, before] = [
      this.#pairs,
      this.#nodes,
      this.#slots,
      this.#newSizes,
      this.#count,
    ];
    newSizes.set(this.#sizes);
    for (const [pair, low] of lows.entries()) {
      const high = this.#nearest[low]!;
      pairs.setInt32(16 * pair, low, true);
      pairs.setInt32(16 * pair + 4, high, true);
      pairs.setFloat64(16 * pair + 8, this.#between(low, high), true);
      newSizes[low]! += newSizes[high]!;
      this.#record(low, high);
    }
    for (let slot = 0, row = 0; slot < before; slot++) if (nodes[slot]! >= 0) slots[row++] = slot;
    this.#kernel.mergePairs(
      pairs.byteOffset,
      lows.length,
      slots.byteOffset,
      this.#count,
      newSizes.byteOffset,
      this.#least,
    );
    for (let row = 0; row < this.#count; row++)
      [nodes[row], this.#sizes[row], slots[row]] = [nodes[slots[row]!]!, newSizes[slots[row]!]!, row];
  }

  /** Merges the rest one at a time, by the nearest-neighbour chain (Murtagh 1983). */
  #followChain(tell: () => void): void {
    const [nearest, nodes, slots] = [this.#nearest, this.#nodes, this.#slots];
    // A nearest neighbour holds for as long as its slot has the same node.
    const nearestNodes = nearest.map((slot) => nodes[slot]!);
    const chain: number[] = [];
    while (this.#count > 1) {
      if (chain.length === 0) chain.push(slots[0]!);
      const [last, before] = [chain.at(-1)!, chain.at(-2)];
      if (nodes[nearest[last]!] !== nearestNodes[last]) {
        nearest[last] = this.#kernel.nearestTo(slots.byteOffset, this.#count, last);
        nearestNodes[last] = nodes[nearest[last]]!;
      }
      // A tie goes to the link before, so that the chain cannot loop.
      if (before === undefined || this.#between(last, nearest[last]!) < this.#between(last, before)) {
        chain.push(nearest[last]!);
        continue;
      }
      chain.length -= 2;
      // The higher slot is kept, since more of it lies along a row.
      const [kept, gone] = [Math.max(last, before), Math.min(last, before)];
      this.#kernel.merge(slots.byteOffset, this.#count, kept, gone);
      const place = slots.indexOf(gone);
      slots.copyWithin(place, place + 1, this.#count);
      this.#sizes[kept]! += this.#sizes[gone]!;
      this.#record(kept, gone);
      nearestNodes[kept] = -2;
      if (this.#count % JOINS_PER_REPORT === 0) tell();
    }
  }

  #between(first: number, second: number): number {
    return this.distances[cellOf(first, second)]!;
  }

  #record(kept: number, gone: number): void {
    const [{ left, right, heights }, nodes] = [this.#merges, this.#nodes];
    const merge = nodes.length - this.#count--;
    [left[merge], right[merge], heights[merge]] = [nodes[kept]!, nodes[gone]!, this.#between(kept, gone)];
    [nodes[kept], nodes[gone]] = [nodes.length + merge, -1];
  }
}
