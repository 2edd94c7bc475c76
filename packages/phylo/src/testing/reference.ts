// Distances and neighbour joining as the textbooks give them, for the kernels to be held equal to.

const AMINO_ACIDS = 'ACDEFGHIKLMNOPQRSTUVWY';
const CODES = {
  U: 'T',
  R: 'AG',
  Y: 'CT',
  M: 'AC',
  K: 'GT',
  S: 'CG',
  W: 'AT',
  B: 'CGT',
  D: 'AGT',
  H: 'ACT',
  V: 'ACG',
};
const sum = (values) => values.reduce((total, value) => total + value, 0);
const ln = (value) => (value > 1e-11 ? Math.log(value) : NaN);

function formulas(x, g, sites) {
  const either = (i, j) => (x[i + j] ?? 0) + (x[j + i] ?? 0);
  const p = sum(Object.entries(x).map(([pair, share]) => (pair[0] === pair[1] ? 0 : share)));
  const [P1, P2] = [either('A', 'G'), either('C', 'T')];
  const [P, Q] = [P1 + P2, p - P1 - P2];
  const [R, Y, h] = [g.A + g.G, g.C + g.T, 2 * (g.G + g.C) * (g.A + g.T)];
  const [k1, k2] = [(2 * g.A * g.G) / R, (2 * g.C * g.T) / Y];
  const c = sum(['AC', 'AG', 'AT', 'CG', 'CT', 'GT'].map(([i, j]) => either(i, j) ** 2 / (2 * g[i] * g[j])));
  const b = (1 - sum(Object.values(g).map((share) => share ** 2)) + p ** 2 / c) / 2;
  return {
    count: p * sites,
    p,
    tv: Q,
    'tv-ratio': Q / p,
    jc69: -0.75 * ln(1 - (4 * p) / 3),
    k2p: -0.5 * ln(1 - 2 * P - Q) - 0.25 * ln(1 - 2 * Q),
    t92: -h * ln(1 - P / h - Q) - 0.5 * (1 - h) * ln(1 - 2 * Q),
    tn84: p === 0 ? 0 : -b * ln(1 - p / b),
    tn93:
      -k1 * ln(1 - P1 / k1 - Q / (2 * R)) -
      k2 * ln(1 - P2 / k2 - Q / (2 * Y)) -
      (2 * R * Y - k1 * Y - k2 * R) * ln(1 - Q / (2 * R * Y)),
    poisson: -ln(1 - p),
  };
}

export function referenceDistances(
  texts,
  alphabet,
  model,
  leastPercent,
  { ambiguous = 'gap', frequencies = 'alignment' } = {},
) {
  const statesOf = (letter) => {
    const states = (alphabet === 'protein' ? AMINO_ACIDS : 'ACGT').includes(letter)
      ? letter
      : alphabet === 'protein'
        ? ''
        : (CODES[letter] ?? '');
    return states.length > 1 && ambiguous === 'gap' ? '' : states;
  };
  const frequenciesOf = (cells) => {
    const known = cells.filter(Boolean);
    return Object.fromEntries(
      Array.from('ACGT', (base) => [
        base,
        sum(known.map((states) => Number(states.includes(base)) / states.length)) / known.length,
      ]),
    );
  };
  const rows = texts.map((text) => Array.from(text, statesOf));
  const overall = frequenciesOf(rows.flat());
  const columns = [...rows[0].keys()].filter(
    (column) => 100 * rows.filter((row) => row[column]).length >= leastPercent * rows.length,
  );
  return rows.flatMap((row, index) =>
    rows.slice(0, index).map((other) => {
      const shared = columns.filter((column) => row[column] && other[column]);
      const x = {};
      for (const column of shared) {
        for (const i of row[column])
          for (const j of other[column])
            x[i + j] = (x[i + j] ?? 0) + 1 / (row[column].length * other[column].length * shared.length);
      }
      const g =
        frequencies === 'pair'
          ? frequenciesOf(shared.flatMap((column) => [row[column], other[column]]))
          : overall;
      return shared.length > 0 ? formulas(x, g, shared.length)[model] : NaN;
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
    const u = d.map((row) => sum(row) / (d.length - 2));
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

/** The same for a tree whose tips are named by their numbers. `keyOf` names a branch by the tips below it. */
export function splitsOf({ parents, lengths, labels }, keyOf = splitKey) {
  const below = labels.map((label, node) => (parents[node + 1] === node ? [] : [Number(label)]));
  for (let node = parents.length - 1; node > 0; node--) below[parents[node]].push(...below[node]);
  return Object.fromEntries(
    below.slice(1).map((tips, index) => [keyOf(tips, below[0].length), lengths[index + 1]]),
  );
}
