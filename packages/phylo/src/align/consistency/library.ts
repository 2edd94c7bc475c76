/** A sparse matrix: letter i is linked to the `partners` from `starts[i]` to before `starts[i + 1]`, in rising order. */
export interface Links {
  starts: Int32Array;
  partners: Int32Array;
  values: Float32Array;
}

/** The links between all letters, which are numbered on through the sequences. It is symmetric. */
export interface Library extends Links {
  /** The number of each sequence's first letter, and then that of all letters. */
  offsets: Int32Array;
}

/** Weaker links are dropped. */
export const LEAST_PROBABILITY = 0.01;

export function offsetsOf(sequences: readonly Uint8Array[]): Int32Array {
  const offsets = new Int32Array(sequences.length + 1);
  for (const [index, { length }] of sequences.entries()) offsets[index + 1] = offsets[index]! + length;
  return offsets;
}

export function transposed(links: Links, columns: number): Links {
  const starts = new Int32Array(columns + 1);
  for (const partner of links.partners) starts[partner + 1]!++;
  for (let column = 0; column < columns; column++) starts[column + 1]! += starts[column]!;
  const [partners, values, next] = [links.partners.slice(), links.values.slice(), starts.slice()];
  for (let row = 0; row + 1 < links.starts.length; row++) {
    for (let at = links.starts[row]!; at < links.starts[row + 1]!; at++) {
      const to = next[links.partners[at]!]!++;
      partners[to] = row;
      values[to] = links.values[at]!;
    }
  }
  return { starts, partners, values };
}

/** Joins one sequence's links to each of the sequences before it. */
export function joinLinks(pairs: readonly Links[], length: number, offsets: Int32Array): Links {
  const count = pairs.reduce((sum, { partners }) => sum + partners.length, 0);
  const joined = {
    starts: new Int32Array(length + 1),
    partners: new Int32Array(count),
    values: new Float32Array(count),
  };
  for (let letter = 0, filled = 0; letter < length; letter++) {
    for (let other = 0; other < pairs.length; other++) {
      const { starts, partners, values } = pairs[other]!;
      for (let at = starts[letter]!; at < starts[letter + 1]!; at++) {
        joined.partners[filled] = offsets[other]! + partners[at]!;
        joined.values[filled++] = values[at]!;
      }
    }
    joined.starts[letter + 1] = filled;
  }
  return joined;
}

/** From each sequence's links to those before it. */
export function libraryOf(halves: readonly Links[], offsets: Int32Array): Library {
  const letters = offsets.at(-1)!;
  const starts = new Int32Array(letters + 1);
  for (const [sequence, half] of halves.entries()) {
    for (let letter = 1; letter < half.starts.length; letter++)
      starts[offsets[sequence]! + letter]! += half.starts[letter]! - half.starts[letter - 1]!;
    for (let at = 0; at < half.partners.length; at++) starts[half.partners[at]! + 1]!++;
  }
  for (let letter = 0; letter < letters; letter++) starts[letter + 1]! += starts[letter]!;
  const [partners, values, next] = [
    new Int32Array(starts[letters]!),
    new Float32Array(starts[letters]!),
    starts.slice(),
  ];
  for (const [sequence, half] of halves.entries()) {
    for (let own = 0, letter = offsets[sequence]!; own + 1 < half.starts.length; own++, letter++) {
      for (let at = half.starts[own]!; at < half.starts[own + 1]!; at++) {
        const partner = half.partners[at]!;
        values[next[letter]!] = values[next[partner]!] = half.values[at]!;
        partners[next[letter]!++] = partner;
        partners[next[partner]!++] = letter;
      }
    }
  }
  return { starts, partners, values, offsets };
}

/** The value of each sequence, for each of its letters. */
export function byLetter(offsets: Int32Array, values: ArrayLike<number>): Float32Array {
  const spread = new Float32Array(offsets.at(-1)!);
  for (let sequence = 0; sequence < values.length; sequence++)
    spread.fill(values[sequence]!, offsets[sequence], offsets[sequence + 1]);
  return spread;
}

/**
 * One sequence's links to those before it, each made the weighted mean of what every sequence, as a go-between,
 * says of it (Do et al. 2005; Liu, Schmidt and Maskell 2010).
 */
export function consistentLinks(
  { starts, partners, values, offsets }: Library,
  weights: Float32Array,
  sequence: number,
): Links {
  const [from, to] = [offsets[sequence]!, offsets[sequence + 1]!];
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const shares = byLetter(
    offsets,
    weights.map((weight) => weight / total),
  );
  const support = new Float32Array(from);
  const room = starts[to]! - starts[from]!;
  const links = {
    starts: new Int32Array(to - from + 1),
    partners: new Int32Array(room),
    values: new Float32Array(room),
  };
  let filled = 0;
  for (let letter = from; letter < to; letter++) {
    const [first, last] = [starts[letter]!, starts[letter + 1]!];
    // Only the sums of the letter's own partners are read, so only they need to start from zero.
    for (let at = first; at < last && partners[at]! < from; at++) support[partners[at]!] = 0;
    for (let at = first; at < last; at++) {
      const between = partners[at]!;
      const strength = values[at]! * shares[between]!;
      for (let on = starts[between]!, end = starts[between + 1]!; on < end; on++) {
        const partner = partners[on]!;
        if (partner >= from) break;
        support[partner]! += strength * values[on]!;
      }
    }
    for (let at = first; at < last && partners[at]! < from; at++) {
      const partner = partners[at]!;
      const value = support[partner]! + values[at]! * (shares[letter]! + shares[partner]!);
      if (value < LEAST_PROBABILITY / 10) continue;
      links.partners[filled] = partner;
      links.values[filled++] = value;
    }
    links.starts[letter - from + 1] = filled;
  }
  return {
    starts: links.starts,
    partners: links.partners.slice(0, filled),
    values: links.values.slice(0, filled),
  };
}
