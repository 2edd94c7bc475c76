// Distances and neighbour joining as the textbooks give them, for the kernels to be held equal to.

const KNOWN = { nucleotide: 'ACGT', protein: 'ACDEFGHIKLMNOPQRSTUVWY' };
const isPurine = (base) => 'AG'.includes(base);

export function referenceDistances(texts, alphabet, model, leastPercent) {
  const rows = texts.map((text) => (alphabet === 'nucleotide' ? text.replaceAll('U', 'T') : text));
  const known = (letter) => KNOWN[alphabet].includes(letter);
  const columns = Array.from(rows[0], (_, column) => column).filter(
    (column) => 100 * rows.filter((row) => known(row[column])).length >= leastPercent * rows.length,
  );
  return rows.flatMap((row, index) =>
    rows.slice(0, index).map((other) => {
      const shared = columns.filter((column) => known(row[column]) && known(other[column]));
      const differing = shared.filter((column) => row[column] !== other[column]);
      const transversions = differing.filter((column) => isPurine(row[column]) !== isPurine(other[column]));
      const p = differing.length / shared.length;
      const Q = transversions.length / shared.length;
      const P = p - Q;
      const ln = (value) => (value > 1e-12 ? Math.log(value) : NaN);
      return {
        count: shared.length > 0 ? differing.length : NaN,
        p,
        jc69: -0.75 * ln(1 - (4 * p) / 3),
        k2p: -0.5 * ln(1 - 2 * P - Q) - 0.25 * ln(1 - 2 * Q),
        poisson: -ln(1 - p),
      }[model];
    }),
  );
}

/** The side of a split without tip 0, as a key. */
function splitKey(tips, count) {
  const side = tips.includes(0)
    ? Array.from({ length: count }, (_, tip) => tip).filter((tip) => !tips.includes(tip))
    : tips;
  return side.toSorted((a, b) => a - b).join();
}

/** The branch lengths of the tree of a square matrix, by split. */
export function referenceJoining(square) {
  const splits = {};
  let clusters = square.map((_, tip) => [tip]);
  let d = square;
  while (clusters.length > 2) {
    const u = d.map((row) => row.reduce((sum, value) => sum + value) / (d.length - 2));
    let [a, b] = [1, 0];
    for (let i = 1; i < d.length; i++) {
      for (let j = 0; j < i; j++) if (d[i][j] - u[i] - u[j] < d[a][b] - u[a] - u[b]) [a, b] = [i, j];
    }
    splits[splitKey(clusters[a], square.length)] = (d[a][b] + u[a] - u[b]) / 2;
    splits[splitKey(clusters[b], square.length)] = (d[a][b] + u[b] - u[a]) / 2;
    const others = (list) => list.filter((_, index) => index !== a && index !== b);
    const joined = others(d.map((row) => (row[a] + row[b] - d[a][b]) / 2));
    clusters = [...others(clusters), [...clusters[a], ...clusters[b]]];
    d = [...others(d).map((row, index) => [...others(row), joined[index]]), [...joined, 0]];
  }
  splits[splitKey(clusters[0], square.length)] = d[0][1];
  return splits;
}

/** The same for a tree whose tips are named by their numbers. */
export function splitsOf({ parents, lengths, labels }) {
  const below = labels.map((label) => (label === '' ? [] : [Number(label)]));
  for (let node = parents.length - 1; node > 0; node--) below[parents[node]].push(...below[node]);
  return Object.fromEntries(
    below.slice(1).map((tips, index) => [splitKey(tips, below[0].length), lengths[index + 1]]),
  );
}
