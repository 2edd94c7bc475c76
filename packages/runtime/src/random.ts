import { UsageError } from './errors.ts';

const GOLDEN_RATIO = 0x9e3779b9;

/** MurmurHash3's finaliser: a one-to-one scramble of 32 bits. */
function scramble(word: number): number {
  let mixed = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}

function rotateLeft(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

/** One step of xoshiro128** (Blackman and Vigna 2021) on four words of state. */
export function xoshiro128(state: Uint32Array): number {
  const a = state[0]!;
  const b = state[1]!;
  const c = state[2]! ^ a;
  const d = state[3]! ^ b;
  state[0] = a ^ d;
  state[1] = b ^ c;
  state[2] = c ^ (b << 9);
  state[3] = rotateLeft(d, 11);
  return Math.imul(rotateLeft(Math.imul(b, 5), 7), 9) >>> 0;
}

/**
 * A seeded generator. Give each unit of parallel work (a replicate, say) its own `stream`
 * of one seed, and the results will not depend on which worker does it.
 */
export class Random {
  readonly #state = new Uint32Array(4);

  constructor(seed: number, stream: number = 0) {
    if (![seed, stream].every((value) => Number.isSafeInteger(value) && value >= 0)) {
      throw new UsageError('A seed and a stream must be whole numbers of 0 or more.');
    }
    const state = this.#state;
    state.set([seed >>> 0, seed / 2 ** 32, stream >>> 0, stream / 2 ** 32]);
    // Each step can be undone, so different seeds and streams never share a state.
    for (let step = 0; step < 12; step++) {
      state[step % 4] = scramble(state[step % 4]! + state[(step + 3) % 4]! + GOLDEN_RATIO);
    }
  }

  /** Uniform on [0, 1), with 53 random bits. */
  uniform(): number {
    return ((xoshiro128(this.#state) >>> 5) * 2 ** 26 + (xoshiro128(this.#state) >>> 6)) / 2 ** 53;
  }

  /** A whole number from 0 to `bound` − 1. */
  below(bound: number): number {
    return Math.floor(this.uniform() * bound);
  }

  /** Exponential with mean 1. */
  exponential(): number {
    return -Math.log(1 - this.uniform());
  }

  /** Standard normal, by the Box–Muller transform. */
  normal(): number {
    return Math.sqrt(2 * this.exponential()) * Math.cos(2 * Math.PI * this.uniform());
  }
}

/** A place in `weights`, with a chance in proportion to its weight. */
export function drawWeighted(weights: readonly number[] | Float64Array, random: Random): number {
  let total = 0;
  for (const weight of weights) total += weight;
  let left = random.uniform() * total;
  const drawn = weights.findIndex((weight) => (left -= weight) < 0);
  return drawn < 0 ? weights.findLastIndex((weight) => weight > 0) : drawn;
}
