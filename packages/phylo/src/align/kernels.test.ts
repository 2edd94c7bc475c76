import { Random } from '@egps/runtime';
import { Kernel } from '@egps/runtime/internal';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import pairsKernel from '../generated/pairs-kernel.ts';
import { richestPath } from './consistency/assemble.ts';
import { consistentLinks, joinLinks, libraryOf, offsetsOf } from './consistency/library.ts';
import { newPosteriorKernel, pairModel, posteriors } from './consistency/posteriors.ts';
import { guideTree } from './guide/guide-tree.ts';
import { BOTH, FIRST, SECOND } from './path.ts';
import { bandAround, bandThrough } from './progressive/band.ts';
import { costsOf, pathScore } from './progressive/costs.ts';
import { ProfileAligner } from './progressive/profile-aligner.ts';
import { addRow, emptyProfile, mergeProfiles } from './progressive/profile.ts';
import { GAP_CODE } from './scoring.ts';

const codes = (maxLength) => fc.uint8Array({ minLength: 1, maxLength, max: 4, size: 'max' });
const alphabets = fc.constantFrom('nucleotide', 'protein');
const groups = (most) =>
  fc
    .integer({ min: 1, max: most })
    .chain((columns) =>
      fc.array(
        fc.array(fc.constantFrom(0, 1, 2, 3, 4, GAP_CODE), { minLength: columns, maxLength: columns }),
        { minLength: 1, maxLength: 3 },
      ),
    );

function summed(rows, size) {
  const profile = emptyProfile(rows[0].length, size);
  for (const row of rows) addRow(profile, Uint8Array.from(row), 3, [0.5, 0.5]);
  return profile;
}

function allPaths(rows, columns) {
  if (rows < 0 || columns < 0) return [];
  if (rows + columns === 0) return [[]];
  return [FIRST, SECOND, BOTH].flatMap((move) =>
    allPaths(rows - (move & 1), columns - (move >> 1)).map((path) => [...path, move]),
  );
}

function cellsOf(path) {
  let [row, column] = [0, 0];
  return [...path].map((move) => [(row += move & 1), (column += move >> 1), move]);
}

/** Gotoh's three states, a cell at a time. */
function bestScore(first, second, band, { size, matrix, gap }) {
  const at = ({ planes, columns, weight }, plane, column) => planes[plane * (columns + 1) + column] / weight;
  const table = () =>
    Array.from({ length: first.columns + 1 }, () => Array(second.columns + 1).fill(-Infinity));
  const [best, down, across] = [table(), table(), table()];
  const get = (cells, row, column) => cells[row]?.[column] ?? -Infinity;
  for (let row = 0; row <= first.columns; row++) {
    for (let column = band[2 * row]; column <= band[2 * row + 1]; column++) {
      let matched = row + column === 0 ? 0 : get(best, row - 1, column - 1);
      for (const [cell, score] of matrix.entries())
        matched += score * at(first, Math.floor(cell / size), row) * at(second, cell % size, column);
      const downEdge = (gap / 2) * at(first, size, row) * at(second, size + 1, column);
      const acrossEdge = (gap / 2) * at(second, size, column) * at(first, size + 1, row);
      down[row][column] = Math.max(get(down, row - 1, column), get(best, row - 1, column) - downEdge);
      const closed = Math.max(matched, down[row][column] - downEdge);
      across[row][column] = Math.max(get(across, row, column - 1), get(best, row, column - 1) - acrossEdge);
      best[row][column] = Math.max(closed, across[row][column] - acrossEdge);
    }
  }
  return best.at(-1).at(-1);
}

test('the plain recurrences give the best score of all paths', () => {
  const costs = costsOf('nucleotide');
  return fc.assert(
    fc.property(groups(4), groups(4), (one, other) => {
      const [first, second] = [summed(one, 5), summed(other, 5)];
      const scores = allPaths(first.columns, second.columns).map((path) =>
        pathScore(first, second, path, costs),
      );
      expect(bestScore(first, second, bandThrough([], first.columns, second.columns, 0), costs)).toBeCloseTo(
        Math.max(...scores),
        5,
      );
    }),
  );
});

test('the profile kernel finds the best path in any band, in one strip or in many', () => {
  const guides = fc.array(fc.nat(), { minLength: 60, maxLength: 60 });
  return fc.assert(
    fc.property(
      alphabets,
      groups(30),
      groups(30),
      guides,
      fc.constantFrom(1, 2, 5, 99),
      (alphabet, one, other, guide, margin) => {
        const costs = costsOf(alphabet);
        const [first, second] = [summed(one, costs.size), summed(other, costs.size)];
        const moves = [...one[0].map(() => FIRST), ...other[0].map(() => SECOND)];
        const through = [...moves.keys()].toSorted((a, b) => guide[a] - guide[b]).map((at) => moves[at]);
        const band = bandAround(through, first.columns, second.columns, margin);
        const path = new ProfileAligner(costs).align(first, second, band);
        expect(cellsOf(path).at(-1).slice(0, 2)).toEqual([first.columns, second.columns]);
        expect(pathScore(first, second, path, costs)).toBeCloseTo(bestScore(first, second, band, costs), 2);
        expect(new ProfileAligner(costs, 20).align(first, second, band)).toEqual(path);

        const spread = (rows, side) =>
          rows.map((row) =>
            cellsOf(path).map((cell) => (cell[2] & side ? row[cell[side - 1] - 1] : GAP_CODE)),
          );
        expect(mergeProfiles(first, second, path, costs.size)).toEqual(
          summed([...spread(one, FIRST), ...spread(other, SECOND)], costs.size),
        );
      },
    ),
    { numRuns: 200 },
  );
});

function denseOf({ starts, partners, values }, columns) {
  return Array.from({ length: starts.length - 1 }, (_, row) => {
    const cells = Array(columns).fill(0);
    for (let at = starts[row]; at < starts[row + 1]; at++) cells[partners[at]] = values[at];
    return cells;
  });
}

test('posteriors are the shares of the weight of all alignments', () => {
  const kernel = newPosteriorKernel();
  return fc.assert(
    fc.property(alphabets, codes(5), codes(5), (alphabet, first, second) => {
      const model = pairModel(alphabet);
      const sums = [...first].map(() => Array(second.length).fill(0));
      let total = 0;
      for (const path of allPaths(first.length, second.length)) {
        const text = path.join('');
        if (/12|21/.test(text)) continue;
        const pairs = cellsOf(path).filter((cell) => cell[2] === BOTH);
        let weight = pairs.reduce(
          (product, [row, column]) => product * model.odds[first[row - 1] * model.size + second[column - 1]],
          1,
        );
        for (const { 0: gap, index } of text.matchAll(/1+|2+/g)) {
          const kinds =
            index === 0 || index + gap.length === text.length ? [model.overhang] : [model.short, model.long];
          weight *= kinds.reduce((sum, [open, lengthen]) => sum + open * lengthen ** (gap.length - 1), 0);
        }
        total += weight;
        for (const [row, column] of pairs) sums[row - 1][column - 1] += weight;
      }
      expect(denseOf(posteriors(kernel, first, second, model), second.length)).toEqual(
        sums.map((row) => row.map((sum) => expect.closeTo(sum / total < 0.01 ? 0 : sum / total, 6))),
      );
    }),
  );
});

test('posteriors hold where the weights pass the range of a double, across a long gap too', () => {
  const random = new Random(1);
  const long = Uint8Array.from({ length: 1500 }, () => random.below(20));
  const short = Uint8Array.from([...long.subarray(0, 500), ...long.subarray(1000)]);
  const kernel = newPosteriorKernel();
  expect(denseOf(posteriors(kernel, long, short, pairModel('protein')), 1000)[1200][700]).toBeCloseTo(1, 2);
  expect(denseOf(posteriors(kernel, short, long, pairModel('protein')), 1500)[700][1200]).toBeCloseTo(1, 2);
});

test('the two copies of a long repeat share the probability', () => {
  const random = new Random(2);
  const copy = Uint8Array.from({ length: 900 }, () => random.below(20));
  const links = denseOf(
    posteriors(newPosteriorKernel(), Uint8Array.from([...copy, ...copy]), copy, pairModel('protein')),
    900,
  );
  expect(links[450][450] + links[1350][450]).toBeCloseTo(1, 3);
});

test('a round of consistency is the weighted product of the matrices', () => {
  const kernel = newPosteriorKernel();
  return fc.assert(
    fc.property(fc.array(codes(6), { minLength: 3, maxLength: 4 }), (sequences) => {
      const offsets = offsetsOf(sequences);
      const halves = sequences.map((own, at) =>
        joinLinks(
          sequences.slice(0, at).map((other) => posteriors(kernel, own, other, pairModel('nucleotide'))),
          own.length,
          offsets,
        ),
      );
      const library = libraryOf(halves, offsets);
      const weights = Float32Array.from(sequences, (_, at) => at + 1);
      const shares = sequences.flatMap((own, at) =>
        [...own].map(() => weights[at] / weights.reduce((a, b) => a + b)),
      );
      const all = denseOf(library, shares.length).map((row, at) => row.with(at, 1));
      const expected = all.slice(offsets[2], offsets[3]).map((row) =>
        row.slice(0, offsets[2]).map((value, column) => {
          const sum = row.reduce(
            (before, link, between) => before + link * shares[between] * all[column][between],
            0,
          );
          return expect.closeTo(value > 0 && sum >= 0.001 ? sum : 0, 5);
        }),
      );
      expect(denseOf(consistentLinks(library, weights, 2), offsets[2])).toEqual(expected);
    }),
  );
});

test('the richest path has the largest sum', () => {
  const kernel = newPosteriorKernel();
  return fc.assert(
    fc.property(codes(13), codes(13), (down, across) => {
      const scoreAt = (row, column) => (down[row - 1] * 7 + across[column - 1] * row) % 5;
      const best = Array.from({ length: down.length + 1 }, () => Array(across.length + 1).fill(0));
      const { path, sum } = richestPath(kernel, down.length, across.length, (cells, stride) => {
        for (let row = 1; row <= down.length; row++) {
          for (let column = 1; column <= across.length; column++) {
            cells[row * stride + column] = scoreAt(row, column);
            best[row][column] = Math.max(
              best[row - 1][column],
              best[row][column - 1],
              best[row - 1][column - 1] + scoreAt(row, column),
            );
          }
        }
      });
      expect(sum).toBe(best.at(-1).at(-1));
      expect(
        cellsOf(path).reduce(
          (total, [row, column, move]) => total + (move === BOTH ? scoreAt(row, column) : 0),
          0,
        ),
      ).toBe(sum);
    }),
  );
});

test('the pair kernels count as a loop does', () => {
  const rows = fc.constantFrom(16, 48, 4112).chain((length) => {
    const row = fc
      .constantFrom(1, 5, 255)
      .chain((max) => fc.uint8Array({ minLength: length, maxLength: length, max }));
    return fc.tuple(row, row);
  });
  return fc.assert(
    fc.property(rows, ([one, other]) => {
      const kernel = new Kernel(pairsKernel);
      const places = [kernel.copyIn(one), kernel.copyIn(other), one.length];
      expect(kernel.exports.sharedWords(...places)).toBe(
        one.reduce((sum, count, at) => sum + Math.min(count, other[at]), 0),
      );
      const known = [...one.keys()].filter((at) => one[at] < 4 && other[at] < 4);
      expect(kernel.exports.differingShare(...places, 4)).toBe(
        known.length > 0 ? known.filter((at) => one[at] !== other[at]).length / known.length : 1,
      );
    }),
  );
});

test('close relatives share the weight of their branch', () => {
  const { weights } = guideTree(3, [Float32Array.of(0.2, 1, 1)]);
  expect([weights[0] / weights[2], weights[1] / weights[2]]).toEqual([
    expect.closeTo(0.6, 4),
    expect.closeTo(0.6, 4),
  ]);
});
